"""Reads the packs, offers and tokens again when they change, and hands them to the workers.

The supervisor watches each `Source` and reads it (reloader.py). It sends what it read to every
worker, which applies it on a thread of that source's own (follower.py). So a slow source holds up
no other, and neither supervision nor a stop waits for any.

To reload another kind of file, subclass `Source` and add it to the supervisor's list.
"""
