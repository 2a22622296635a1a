"""Which offer a result gets, and how offers filter and rank. Each total is worked out by hand."""

import pickle
import subprocess
import sys
from decimal import Decimal, localcontext

import pytest
from support import EXAMPLES, duty, write_pack

from plainbearing import InvalidInputError, NotFoundError, Order, Selector

PAIR = {"bearing_count": 2, "bearing_spacing_mm": 100}


@pytest.fixture(scope="module")
def shop():
    return Selector(offers=EXAMPLES / "offers.csv")


def numbers(answer):
    return [result.part.part_number for result in answer.parts]


@pytest.mark.parametrize(
    ("joints", "changes", "pieces", "unit_price", "total"),
    [
        (99, {}, 99, "2.40", "237.60"),
        (100, {}, 100, "2.05", "205.00"),
        (50, PAIR, 100, "2.05", "205.00"),
        (1001, {}, 1001, "1.725", "1726.725"),
    ],
)
def test_the_pieces_choose_the_break(shop, joints, changes, pieces, unit_price, total):
    with localcontext(prec=2):  # the caller's own arithmetic must not matter
        offer = shop.evaluate(duty(**changes), "4030DU", order=Order(quantity=joints)).result.offer
    assert offer == ("100-4030", pieces, Decimal(unit_price), Decimal(total), "EUR", 1200, 2)


def test_offers_change_no_digest_verdict_or_default_ranking(shop, selector):
    assert shop.digest == selector.digest
    plain = [result._replace(offer=None) for result in shop.select(duty()).parts]
    assert plain == list(selector.select(duty()).parts)


def test_lowest_price_ranks_by_the_total_for_the_order(shop):
    def ranked(joints):
        wanted = {"rank_by": "lowest_price", "materials": ["DU"], "order": Order(quantity=joints)}
        best = shop.screen(duty(), **wanted).result.part.part_number
        return [best, *numbers(shop.select(duty(), limit=3, **wanted))]

    assert ranked(1) == ["4030DU", "4030DU", "4040DU", "4050DU"]
    assert ranked(100) == ["4030DU", "4030DU", "4050DU", "4040DU"]  # 205, 290, 295


def test_a_set_is_priced_whole(shop):
    both = duty(axial_load_n=500, **PAIR)
    order = Order(quantity=50)
    best = shop.select(both, offered_only=True, rank_by="lowest_price", order=order).sets[0]
    # 100 bushes at 2.05 and 50 washers at 4.10. The 150 washers limit the sets in stock.
    assert best.offer == ("100-4030 + 120-0040", 50, Decimal("8.2"), Decimal(410), "EUR", 150, 5)
    assert shop.evaluate(both, best.offer.sku, order=order).result.offer == best.offer


def test_stock_only_needs_enough_for_the_order(shop):
    def stocked(joints, **changes):
        answer = shop.select(duty(**changes), stock_only=True, order=Order(quantity=joints))
        return "4050DU" in numbers(answer)

    assert [stocked(80), stocked(81), stocked(40, **PAIR), stocked(41, **PAIR)] == [1, 0, 1, 0]


def test_the_filters(shop):
    def found(**wanted):
        return set(numbers(shop.select(duty(), **wanted)))

    assert found(offered_only=True) == {"4030DU", "4040DU", "4050DU", "4050DP4"}
    assert found(max_lead_time_days=20, exclude_materials=["dp4"]) == {"4030DU", "4050DU"}
    assert found(part_numbers=["100-4040", "du 4050", "2020DU"]) == {"4040DU", "4050DU"}
    assert found(max_lead_time_days=0) == set()
    assert len(shop.list_parts(offered_only=True)) == 5


def test_an_offered_length_is_found_though_it_is_not_a_usual_one(offering):
    shop = offering("Part number,Price\nHPM 40x48x33,30\n")
    slow = duty(speed_rpm=2)
    assert numbers(shop.select(slow, offered_only=True)) == ["HPM 40x48x33"]
    assert numbers(shop.select(slow, part_numbers=["HPM 40x48x37"])) == ["HPM 40x48x37"]


def test_no_suggestion_is_for_a_part_that_the_filter_leaves_out(shop):
    answer = shop.select(duty(required_life_h=2500), offered_only=True)
    assert answer.suggestions
    assert {found.part_number for found in answer.suggestions} <= {"4030DU", "4040DU", "4050DU"}


def test_currencies_are_never_mixed_or_converted(offering):
    shop = offering(
        "Part number,Price,Currency\n4030DU,2,EUR\n4030DU,3,USD\n4040DU,1,USD\nWC40DU,1,EUR\n"
    )
    in_euros = shop.select(duty(), rank_by="lowest_price", order=Order(currency="eur"))
    assert in_euros.parts[0].offer[2:5] == (2, 2, "EUR")
    assert not any(result.offer for result in in_euros.parts[1:])
    unnamed = shop.evaluate(duty(), "4030DU")
    assert unnamed.result.offer.total is None
    assert "currency-needed" in [remark.id for remark in unnamed.remarks]
    assert shop.evaluate(duty(axial_load_n=500), "4040DU + WC40DU").set.offer.total is None
    with pytest.raises(InvalidInputError, match=r"order\.currency"):
        shop.select(duty(), rank_by="lowest_price")


def test_an_order_below_the_least_quantity_has_no_offer(offering):
    answer = offering("Part number,Price,MOQ\n4030DU,2,50\n").evaluate(duty(), "4030DU")
    assert answer.result.offer is None
    assert "below-least-quantity" in [remark.id for remark in answer.remarks]


def test_of_two_skus_the_one_that_is_named_or_in_stock_is_quoted(offering):
    shop = offering("Part number,SKU,Price,Stock\n4030DU,FAR,1,0\n4030DU,NEAR,2,9\n")
    assert shop.get_offer("4030DU").sku == "FAR"
    assert shop.evaluate(duty(), "near").result.offer.sku == "NEAR"
    assert shop.select(duty(), stock_only=True).parts[0].offer.sku == "NEAR"


def test_a_customers_own_row_wins_and_no_other_sees_it(shop):
    own = Order(customer=" example-co")
    assert shop.get_offer("ex-77120", order=own) == ("EX-77120", 1, 2.75, 2.75, "EUR", 80, 2)
    for other in (None, Order(customer="Another")):
        assert shop.get_offer("4050DU", order=other).unit_price == Decimal("3.50")
        with pytest.raises(NotFoundError):
            shop.get_part("EX-77120", order=other)


def test_an_approved_list_needs_no_prices(offering):
    shop = offering("Customer,Part number\nA,4030DU\nB,4050DU\n")
    assert numbers(shop.select(duty(), offered_only=True, order=Order(customer="B"))) == ["4050DU"]
    assert numbers(shop.select(duty(), offered_only=True)) == []


def test_a_substitute_has_its_offer(shop):
    found = shop.find_substitutes("100-4050", lead_free=True, order=Order(quantity=3))
    assert (found.original.offer.total, found.parts[0].offer.total) == (10.5, Decimal("11.55"))


@pytest.mark.parametrize(
    ("wanted", "field"),
    [
        ({"order": Order(quantity=0)}, "order.quantity"),
        ({"order": Order(quantity=1.5)}, "order.quantity"),
        ({"order": Order(currency="euros")}, "order.currency"),
        ({"max_lead_time_days": -1}, "filter.max_lead_time_days"),
        ({"part_numbers": ["4030DU", "nothing"]}, "filter.part_numbers[1]"),
        ({"exclude_materials": ["DUU"]}, "filter.exclude_materials[0]"),
    ],
)
def test_a_bad_argument_is_named(shop, wanted, field):
    with pytest.raises(InvalidInputError) as raised:
        shop.select(duty(), **wanted)
    assert [problem.where for problem in raised.value.problems] == [field]


def test_a_pack_has_rules_for_a_customer_and_its_prices_still_count(offering, tmp_path):
    rule = (
        "rules:\n  - id: site.acme\n    when: customer == 'ACME' and material == 'DU'\n"
        "    verdict: reject\n    say: '{customer} takes no DU.'\n    source: Contract\n"
    )
    prices = "part_number,price,stock\n4040DU,0.10,7\n4030DU,9,7\n"
    pack = write_pack(tmp_path / "pack", rule, catalog__prices_csv=prices)
    shop = offering("Part number,Price\n4030DU,2\n", packs=pack)
    for customer, verdict in (("Acme", "rejected"), ("Other", "suitable"), ("", "suitable")):
        assert shop.screen(duty(), "4030DU", order=Order(customer=customer)).verdict == verdict
    assert shop.screen(duty(), "4030DU", order=Order(customer="Acme")).reasons == [
        "Acme takes no DU."
    ]
    hard = shop.select(duty(required_life_h=2500), order=Order(customer="ACME"))
    assert not any(found.part_number.endswith("DU") for found in hard.suggestions)

    ranked = shop.select(duty(), rank_by="lowest_price", limit=2, order=Order(quantity=3)).parts
    assert [(r.offer.total, r.offer.stock) for r in ranked] == [(Decimal("0.3"), 7), (6, 7)]
    assert numbers(shop.select(duty(), offered_only=True)) == ["4030DU"]


def test_a_selector_pickles_with_its_offers(shop):
    assert pickle.loads(pickle.dumps(shop)).get_offer("100-4030") == shop.get_offer("4030DU")


def test_nothing_of_offers_is_imported_unless_they_are_given():
    code = "import sys, plainbearing.cli; print([m for m in sys.modules if 'bearing.offers' in m])"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
