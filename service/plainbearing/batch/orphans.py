"""Keeps a child process from outliving a parent that was killed."""

import multiprocessing
import os
import threading


def exit_with_parent() -> None:
    """Start a thread that ends this process as soon as its parent has ended."""
    threading.Thread(target=_wait_and_exit, daemon=True).start()


def _wait_and_exit() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
