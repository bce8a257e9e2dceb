import errno
import pickle

from menshin.audit.parcels import Parcel

VALUE = {"橋": b"x" * 100_000}


class FillsTheDisk:
    def __reduce__(self):
        raise OSError(errno.ENOSPC, "No space left on device")


def test_only_a_name_goes_through_the_pipe_and_opening_removes_the_file(tmp_path):
    sent = pickle.dumps(Parcel(VALUE, tmp_path))
    assert len(sent) < 1000
    assert pickle.loads(sent).open() == VALUE
    assert not any(tmp_path.iterdir())


def test_on_a_full_disk_it_carries_the_value_and_leaves_no_part_of_a_file(tmp_path):
    value = [VALUE, FillsTheDisk()]
    parcel = Parcel(value, tmp_path)
    assert not any(tmp_path.iterdir())
    assert parcel.open() is value
