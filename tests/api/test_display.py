from plainbearing import Duty
from plainbearing.api.display import split_defaults


def test_every_default_folds_into_one_line(selector):
    duty = Duty(radial_load_n=5000, motion="rotating", speed_rpm=5, load_type="fluctuating")
    defaults, others = split_defaults(selector.evaluate(duty, "4030DU").remarks)
    assert defaults.startswith("load cycles per min 5, temperature 25 °C, ")
    assert not [note for note in others if "is not given" in note]
