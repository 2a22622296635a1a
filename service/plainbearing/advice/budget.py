"""Bounds a search through sizes by a count, so that its answer never depends on the clock."""

from collections.abc import Callable, Iterable, Iterator

MAX_EVALUATIONS = 30_000  # parts judged, times load cases
STRIDE_PERCENT = 5


class Budget:
    """Every millimetre is tried while it lasts, and then only a size in each stride."""

    def __init__(self) -> None:
        self.has_skipped = False
        self._left = MAX_EVALUATIONS

    def search(
        self, sizes: range, cost: int, pick: Callable[[Iterable[int]], int | None]
    ) -> int | None:
        """Return the size in mm that `pick` chooses. Each size that it looks at costs `cost`.

        If sizes were skipped just below its choice, it chooses again among those.
        """
        strides: dict[int, range] = {}

        def affordable() -> Iterator[int]:
            size = sizes.start - 1
            while size < sizes.stop - 1:
                stride = 1 if self._left > 0 else max(1, size * STRIDE_PERCENT // 100)
                previous, size = size, min(size + stride, sizes.stop - 1)
                if size > previous + 1:
                    self.has_skipped = True
                    strides[size] = range(previous + 1, size + 1)
                self._left -= cost
                yield size

        choice = pick(affordable())
        return pick(strides[choice]) if choice in strides else choice
