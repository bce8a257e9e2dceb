import json
import logging

from menshin_workers.logs import JsonLines


def test_japanese_names_stay_readable_and_controls_do_not_break_the_line():
    who = "髙橋\n\u2028\u202e\x9b\udc80"
    line = JsonLines().format(logging.makeLogRecord({"msg": "request", "fields": {"who": who}}))
    assert ("髙橋" in line, line.isprintable(), json.loads(line)["who"]) == (True, True, who)
