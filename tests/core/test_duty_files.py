import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from BallScrewWorkbench.design.files.condensing import condense
from BallScrewWorkbench.design.files.duty_files import read_spectrum, read_trace
from BallScrewWorkbench.design.files.reading import load_design
from BallScrewWorkbench.errors import InputError


@pytest.fixture
def file(tmp_path):
    def write(text, encoding="utf-8"):
        path = tmp_path / "duty.csv"
        path.write_bytes(text.encode(encoding))
        return path

    return write


def steps(loads):
    return np.array([(load.force, load.rpm, load.share) for load in loads])


def assert_acts_alike(loads, force, rpm, duration):
    def sums(force, rpm, time):
        terms = [np.ones_like(force), abs(rpm), abs(force**3 * rpm), force**2]
        sides = (force > 0, force < 0, force == 0)
        return [(term * time)[side].sum() / time.sum() for side in sides for term in terms]

    step_force, step_rpm, share = steps(loads).T
    assert len(loads) <= 200
    assert share.sum() == pytest.approx(100)
    assert sums(step_force, step_rpm, share) == pytest.approx(sums(force, rpm, duration), rel=1e-6)
    assert (step_force.max(), step_force.min()) == (force.max(), force.min())
    assert abs(step_rpm).max() == abs(rpm).max()


@pytest.mark.parametrize(
    "text",
    [
        "force,rpm,share\n3430,1500,25\n-1250.5,3000,75",
        "Duty\n\nShare;Force [kN];Speed [1/min]\n25 %;3,43;1.500\n;;\n75 %;-1,2505;3.000\n",
        "force\tspeed (m/min)\tduration [ms]\n3430\t7.5\t200\n-1250.5\t15\t600",
        "force [N],rpm,share\n-,-,-\n3430,1500,25,\n-1250.5,3000,75,\n",
    ],
)
def test_a_spectrum(file, text):
    assert steps(read_spectrum(file(text), 5)).tolist() == [[3430, 1500, 25], [-1250.5, 3000, 75]]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "time,force,rpm\n0,1200.5,600\n0.5,-300,-200\n2,2000,0\n",
        "# t,load,speed\n0,1200.5,50\n0.5,-300,-16.66666667\n2,2000,0\n",
        "Zeit;Kraft;Weg\nms;kN;m\n0;1,2005;0\n500;-0,3;0,025\n2000;2;0\n",
        "time;force;rpm\n0;1.200,5;600\n0,5;-300;-200\n2;2.000;0\n",
        "time,force,rpm,note\n12:00:59.5,1200.5,600,a\n12:01:00,-300,-200,b\n12:01:01.5,2000,0,c",
        "timestamp,force,rpm\n2025-03-01T23:59:59.5Z,1200.5,600\n2025-03-02T00:00:00Z,-300,-200\n"
        "2025-03-02T00:00:01.5Z,2000,0",
    ],
)
def test_a_trace_holds_each_row_until_the_next(file, text, encoding):
    loads = read_trace(file(text, encoding), 5)
    assert steps(loads).tolist() == [[2000, 0, 0], [1200.5, 600, 25], [-300, -200, 75]]


@pytest.mark.parametrize(
    ("read", "text", "message"),
    [
        (read_spectrum, "force,rpm,share\n1,1,60\n1,1,30", "add up to 90 %"),
        (read_spectrum, "force,rpm,share\n1,1,100\n1,1,-5", "line 3, column share"),
        (read_spectrum, "force;rpm;share\n1,500;10;100", "line 2, column force.*ambiguous"),
        (read_spectrum, "force,rpm,shaer\n1,1,100", 'no column share.*"shaer"'),
        (read_spectrum, "force,rpm,share\n", "no rows"),
        (read_trace, "time,force,rpm\n0,1,1\n\n2,1,1\n1,1,1", "line 5.*backwards"),
        (read_trace, "time,force,rpm\n0,1,1\n1,nan,1", "line 3, column force"),
        (read_trace, "time,force,rpm\n0,1,1\n1,1e12,1", "line 3, column force.*at most"),
        (read_trace, "time,force,rpm\n0,1,1\n#DIV/0!,1,1\n2,1,1", "line 3, column time"),
        (read_trace, "time,force,rpm\n0,5,1,1\n1,5,1,1\n", "line 2 has 4 cells"),
        (read_trace, "time,force,rpm\n0,1,1\n1,1", "line 3, column rpm is missing"),
        (read_trace, "time,force,rpm\n0,1,1", "two or more"),
        (read_trace, "time,force,speed\n0,1,1\n1,1,1", "lead is needed"),
        (read_trace, "time,force,position\n0,1,1\n0,1,2\n1,1,2", "line 3.*position changes"),
    ],
)
def test_a_fault_names_its_place(file, read, text, message):
    with pytest.raises(InputError, match=rf"duty\.csv.*{message}"):
        read(file(text))


def test_a_design_finds_its_trace_beside_it(file, tmp_path):
    file("time,force,speed\n0,100,50\n1,100,50")
    design = tmp_path / "axis.toml"
    design.write_text("[screw]\nnut = 'sfu1605'\n[duty]\ntrace = '.\\duty.csv'")
    assert steps(load_design(design).loads).tolist() == [[100, 600, 100]]


def test_a_sine_keeps_its_closed_form_means(file):
    time = np.linspace(0, 2 * np.pi, 20_001)
    rows = "".join(f"{t:.9f},{1000 * np.sin(t):.6f},900\n" for t in time)
    force, _, share = steps(read_trace(file("time,force,rpm\n" + rows))).T
    assert np.average(force**2, weights=share) == pytest.approx(1000**2 / 2, rel=1e-5)
    assert np.average(abs(force) ** 3, weights=share) == pytest.approx(4e9 / 3 / np.pi, rel=1e-5)


def test_a_noisy_log_with_rests_and_a_spike():
    random = np.random.default_rng(3)
    force = random.normal(100, 400, 50_000).round()
    rpm = (random.normal(0, 900, 50_000) + force).round() * (random.random(50_000) > 0.2)
    duration = random.random(50_000)
    assert_acts_alike(condense(force, rpm, duration), force, rpm, duration)
    force[777] = 90_000
    assert_acts_alike(condense(force, rpm, duration), force, rpm, duration)


@given(
    st.lists(st.tuples(st.integers(-40, 40), st.integers(-3, 9), st.integers(1, 99)), min_size=1)
)
def test_any_samples_condense_to_steps_that_act_alike(samples):
    force, rpm, duration = np.array(samples * 7, float).T
    assert_acts_alike(condense(force, rpm, duration), force, rpm, duration)


@given(body=st.text('0123456789,,,\n\n.;-e:" #', max_size=30))
def test_any_rows_give_steps_or_name_the_file(tmp_path_factory, body):
    path = tmp_path_factory.getbasetemp() / "fuzzed.csv"
    path.write_text(f"time,force,position\n0,1,0\n{body}")
    try:
        assert np.isfinite(steps(read_trace(path, 5))).all()
    except InputError as error:
        assert "fuzzed.csv" in str(error)
