"""Spares dbt work that is the same every night, or that nobody reads. It changes no statement."""

import marshal
import pickle
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from inspect import getattr_static
from types import ModuleType, SimpleNamespace
from typing import Any

from exdate.engine import parse_cache

_answers: dict[tuple[str, str], bytes] = {}


def _once(key: tuple[str, str], codec: ModuleType, work_out: Callable[[], Any]) -> Any:
    if key not in _answers:
        _answers[key] = codec.dumps(work_out())
    return codec.loads(_answers[key])


@contextmanager
def taken() -> Iterator[None]:
    from dbt import compilation
    from dbt_common.clients.jinja import MacroFuzzEnvironment
    from dbt_common.dataclass_schema import dbtClassMixin
    from dbt_common.events.event_manager import EventManager
    from dbt_common.invocation import get_invocation_id

    compile_anew = MacroFuzzEnvironment.compile
    schema_anew = dbtClassMixin.json_schema.__func__
    inject_anew = compilation.inject_ctes_into_sql
    fire_any = EventManager.fire_event

    def template(environment: Any, source: Any, *more: Any, **named: Any) -> Any:
        if more or named or not isinstance(source, str):
            return compile_anew(environment, source, *more, **named)
        key = type(environment).__name__, source
        return _once(key, marshal, lambda: compile_anew(environment, source))

    @cache
    def schema(kind: type) -> Any:
        return _once((kind.__module__, kind.__qualname__), pickle, lambda: schema_anew(kind))

    def inject(sql: str, ctes: list[Any]) -> Any:
        """dbt parses a whole model to find where its ephemeral parents go."""
        if not ctes or get_invocation_id() in sql:
            return inject_anew(sql, ctes)
        gap = [SimpleNamespace(sql="\0")]
        with_gap = _once(("gap", sql), marshal, lambda: inject_anew(sql, gap))
        return with_gap.replace("\0", ", ".join(cte.sql for cte in ctes))

    def fire(manager: Any, event: Any, level: Any = None, *more: Any, **named: Any) -> None:
        """No log of exdate's takes debug lines, but dbt would format each one first."""
        if (level or event.level_tag()) != "debug":
            fire_any(manager, event, level, *more, **named)

    _answers.update(_answers or parse_cache.read("answers") or {})
    known = len(_answers)
    with ExitStack() as undo:
        for owner, name, shortcut in [
            (MacroFuzzEnvironment, "compile", template),
            (dbtClassMixin, "json_schema", classmethod(schema)),  # type: ignore[arg-type]
            (compilation, "inject_ctes_into_sql", inject),
            (EventManager, "fire_event", fire),
            (compilation.Linker, "get_graph_summary", lambda *_: {}),  # nothing reads it
        ]:
            undo.callback(setattr, owner, name, getattr_static(owner, name))
            setattr(owner, name, shortcut)
        yield
    if len(_answers) > known:
        parse_cache.write("answers", _answers)
