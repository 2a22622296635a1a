"""Screens duties on a Dask cluster. Each worker needs the same release of plainbearing."""

import argparse

from dask.distributed import Client

from plainbearing import Duty, Selector

DUTIES = [
    Duty(
        shaft_diameter_mm=40, radial_load_n=n, motion="rotating", speed_rpm=50, required_life_h=900
    )
    for n in range(1000, 11000, 1000)
]


def screen(client, selector, duties):
    # A Selector pickles with the content of its packs, so the workers need none of their folders.
    return client.gather(client.map(selector.screen, duties, materials=["DU"]))


def local_cluster():
    return Client(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scheduler", help="its address; default: a cluster on this machine")
    parser.add_argument("--pack", action="append", default=[], help="a site pack; repeatable")
    arguments = parser.parse_args()
    selector = Selector(arguments.pack)
    with Client(arguments.scheduler) if arguments.scheduler else local_cluster() as client:
        for duty, answer in zip(DUTIES, screen(client, selector, DUTIES), strict=True):
            best = answer.result
            found = f"{best.part.part_number} {best.life.hours:.1f} h" if best else "nothing fits"
            print(f"{duty.radial_load_n:g} N: {answer.verdict}, {found}")
