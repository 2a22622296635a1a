"""The released tuples keep their items, and their newer fields count like any other."""

import pickle

from support import duty

from plainbearing import Part
from plainbearing.domain.result import Result

BARE = Result(Part(), "suitable")


def test_an_extra_field_counts_in_equality_repr_and_asdict():
    summed_up = BARE._replace(summary="It serves.")
    assert summed_up != BARE and summed_up == BARE._replace(summary="It serves.")
    assert "summary='It serves.'" in repr(summed_up)
    assert summed_up._asdict()["summary"] == "It serves."


def test_an_answer_unpacks_as_it_was_released_and_pickles_whole(selector):
    answer = selector.select(duty(axial_load_n=2000))
    parts, _materials, _by_rule, _notes, _suggestions, digest = answer
    assert (parts, digest) == (answer.parts, selector.digest)
    copy = pickle.loads(pickle.dumps(answer))
    assert copy == answer != answer._replace(sets=answer.sets[1:])
    assert [remark.id for remark in copy.remarks] == [remark.id for remark in answer.remarks]
