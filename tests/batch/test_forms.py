"""A row of `screen` that asks for a form of part gets that form, or does not pass."""

import csv

import pytest
from support import run_here

HEADER = "id,Shaft diameter [mm],Radial load [N],Motion,Form,Shank,Thread,Hand\n"


@pytest.fixture
def screen(tmp_path):
    def run(rows, *flags):
        sheet, output = tmp_path / "in.csv", tmp_path / "out.csv"
        sheet.write_text(HEADER + rows)
        done = run_here("screen", sheet, "-o", output, "--makers", "all", *flags)
        assert done.returncode == 0
        with output.open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return run


def test_each_row_gets_the_form_that_it_asks_for(screen):
    left, pivot = screen("l,12,1000,static,Rod end,female,M12,left\np,12,1000,static,bush,,,\n")
    assert left["part_number"].startswith(("GIL", "GIKL"))
    assert (pivot["verdict"], pivot["size"].split(" x ")[:2]) == ("suitable", ["12", "14"])
    assert left["not_read"] == pivot["not_read"] == ""


def test_a_row_whose_form_is_not_understood_does_not_pass(screen):
    _, slip = screen("p,12,1000,static,bush,,,\ns,12,1000,static,rod ned,,,\n")
    assert slip["verdict"] == "review"
    assert "did you mean 'rod_end'" in slip["reasons"]


@pytest.mark.parametrize(("form", "flags"), [("J", ()), ("rod end", ("--carry", "form"))])
def test_a_users_own_form_column_is_carried(screen, form, flags):
    [row] = screen(f"p,12,1000,static,{form},,,\n", *flags)
    assert (row["verdict"], row["not_read"]) == ("suitable", "Form")
