"""Keys pressed at random. CORTANTE_WALKS=50 runs more of them."""

import os
import random

import pytest

MOVES = "enter enter escape escape up down down left right tab home end delete space ] ] [ 1 2 3 4 5 6"
OTHERS = "0.4 3.200 40x40 2x3 a c d f h m n p t v w ? / < ^a ^d ^f ^g ^k ^n ^p ^s ^t ^w ^x ^y ^z"
KEYS = f"{MOVES} {OTHERS}".split()


@pytest.mark.parametrize("seed", range(int(os.environ.get("CORTANTE_WALKS", 3))))
def test_no_run_of_keys_stops_the_app_or_leaves_an_edit_unsaved(start, seed):
    chance = random.Random(seed)
    user = start(("ocana", "frame", "masonry")[seed % 3], chance.choice(["parameters", "storeys", "weights", "model"]))
    for _burst in range(12):
        screen = user.press(" ".join(chance.choices(KEYS, k=10)))
        assert len(screen.splitlines()) == 24
        session = user.app.session
        if session.stored:
            assert session.store.load(session.stored.id).project == user.project
