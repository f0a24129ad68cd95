"""What each number in `Report.values` means."""

from dataclasses import dataclass

from ..i18n import translatable

TOPICS = {
    "geometry": translatable("Geometry"),
    "loads": translatable("Loads and speeds"),
    "limits": translatable("Limits"),
    "life": translatable("Life"),
    "motor": translatable("Torque and motor"),
    "stiffness": translatable("Stiffness"),
    "accuracy": translatable("Accuracy"),
    "service": translatable("Mounting and lubrication"),
}


@dataclass(frozen=True)
class Value:
    id: str
    label: str  # English; goes through `tr` where it is shown
    unit: str
    topic: str  # a key of TOPICS


_BY_TOPIC = {
    "geometry": (
        ("span", translatable("Free length for speed"), "mm"),
        ("buckling_length", translatable("Free length for buckling"), "mm"),
        ("thread_length", translatable("Thread length"), "mm"),
        ("overall_length", translatable("Overall length"), "mm"),
        ("shaft_mass", translatable("Mass of the shaft"), "kg"),
        ("lead_angle", translatable("Lead angle"), "°"),
        ("sag", translatable("Sag under its own weight"), "mm"),
    ),
    "loads": (
        ("max_axial_load", translatable("Highest axial load"), "N"),
        ("max_compression", translatable("Highest compression"), "N"),
        ("mean_load", translatable("Mean load"), "N"),
        ("equivalent_load", translatable("Equivalent load for life"), "N"),
        ("mean_load_positive", translatable("Mean load, positive direction"), "N"),
        ("mean_load_negative", translatable("Mean load, negative direction"), "N"),
        ("preload_force", translatable("Preload"), "N"),
        ("lift_off_load", translatable("Load that lifts the preload off"), "N"),
        ("max_rpm", translatable("Highest speed"), "rpm"),
        ("mean_rpm", translatable("Mean speed"), "rpm"),
        ("cycle_time", translatable("Cycle time"), "s"),
        ("running_share", translatable("Share of time in motion"), "%"),
    ),
    "limits": (
        ("permitted_rpm", translatable("Permitted speed of the shaft"), "rpm"),
        ("permitted_rpm_pinned", translatable("Permitted speed if the fixed units tilt"), "rpm"),
        ("dn_rpm", translatable("Permitted speed of the nut"), "rpm"),
        ("permitted_compression", translatable("Permitted compression"), "N"),
        (
            "permitted_compression_pinned",
            translatable("Permitted compression if the fixed units tilt"),
            "N",
        ),
        ("surface_pressure", translatable("Surface pressure"), "N/mm²"),
        ("sliding_speed", translatable("Sliding speed"), "m/min"),
    ),
    "life": (
        ("life_revolutions", translatable("Life in revolutions"), "rev"),
        ("life_hours", translatable("Life in hours"), "h"),
        ("life_km", translatable("Life in travel"), "km"),
        ("support_life_hours", translatable("Life of the supports"), "h"),
        ("support_load", translatable("Highest axial load on a support"), "N"),
    ),
    "motor": (
        ("forward_efficiency", translatable("Efficiency when driving"), ""),
        ("reverse_efficiency", translatable("Efficiency when back-driven"), ""),
        ("preload_torque", translatable("Preload drag"), "N·m"),
        ("preload_torque_min", translatable("Lowest preload drag"), "N·m"),
        ("preload_torque_max", translatable("Highest preload drag"), "N·m"),
        ("back_driving_torque", translatable("Back-driving torque at the screw"), "N·m"),
        ("holding_torque", translatable("Holding torque at the motor"), "N·m"),
        ("screw_torque", translatable("Peak torque at the screw"), "N·m"),
        ("peak_torque", translatable("Peak torque at the motor"), "N·m"),
        ("rms_torque", translatable("RMS torque at the motor"), "N·m"),
        ("peak_power", translatable("Peak power"), "W"),
        ("motor_rpm", translatable("Highest speed of the motor"), "rpm"),
        ("load_inertia", translatable("Load inertia at the motor"), "kg·m²"),
        ("inertia_ratio", translatable("Inertia ratio"), ""),
        ("torque_margin", translatable("Motor's peak torque over the need"), ""),
        ("feed_per_pulse", translatable("Feed for one pulse"), "mm"),
        ("pulse_rate", translatable("Highest pulse rate"), "Hz"),
        ("required_counts", translatable("Required pulses in a motor turn"), ""),
        ("required_step_angle", translatable("Required angle for one pulse"), "°"),
    ),
    "stiffness": (
        ("shaft_stiffness", translatable("Lowest stiffness of the shaft"), "N/µm"),
        ("nut_stiffness", translatable("Stiffness of the nut"), "N/µm"),
        ("bearing_stiffness", translatable("Stiffness of the bearings"), "N/µm"),
        ("axial_stiffness", translatable("Lowest axial stiffness"), "N/µm"),
        ("axial_stiffness_max", translatable("Highest axial stiffness"), "N/µm"),
        ("axial_deflection", translatable("Deflection under the highest load"), "mm"),
        ("axial_frequency", translatable("Axial natural frequency"), "Hz"),
        ("thermal_force", translatable("Force of the hindered expansion"), "N"),
        ("pretension_stretch", translatable("Stretch of the shaft under pre-tension"), "mm"),
    ),
    "accuracy": (
        ("lead_error", translatable("Mean travel deviation"), "mm"),
        ("lead_variation", translatable("Travel variation"), "mm"),
        ("axial_play", translatable("Axial play"), "mm"),
        ("backlash", translatable("Backlash"), "mm"),
        ("elastic_error", translatable("Error from deflection"), "mm"),
        ("thermal_error", translatable("Error from heat"), "mm"),
        ("tilt_error", translatable("Error from tilt"), "mm"),
        ("position_error", translatable("Position error"), "mm"),
    ),
    "service": (
        ("bolt_torque", translatable("Tightening torque of the flange bolts"), "N·m"),
        ("grease_fill", translatable("Estimated grease fill"), "cm³"),
        ("grease_interval", translatable("Regreasing interval"), "h"),
        ("oil_flow", translatable("Oil flow, instead of grease"), "cm³/h"),
        ("fluid_grease_flow", translatable("Fluid grease flow, instead of grease"), "cm³/h"),
    ),
}

VALUES = {
    name: Value(name, label, unit, topic)
    for topic, rows in _BY_TOPIC.items()
    for name, label, unit in rows
}
