"""The beam model of the stepped shaft. See docs/beam-model.md."""
