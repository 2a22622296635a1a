from plainbearing.domain.memo import memo


def test_it_works_each_value_out_once_and_holds_no_more_than_it_may():
    asked = []

    @memo(2)
    def doubled(number):
        asked.append(number)
        return 2 * number

    assert [doubled(each) for each in (1, 2, 1, 2, 3, 3, 1)] == [2, 4, 2, 4, 6, 6, 2]
    assert asked == [1, 2, 3, 1]
