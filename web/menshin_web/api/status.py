"""What is installed, and whether the service is well."""

from fastapi import APIRouter, Response

from menshin.rulesets.loader import all_installed
from menshin_web.access import Caller, Reviewer
from menshin_web.api import models
from menshin_web.api.parameters import gives, problems
from menshin_web.service import Service

router = APIRouter(tags=["status"])


@router.get("/v1/rule-sets", responses=problems(401, 403, 503))
def list_rule_sets(_: Caller) -> list[models.RuleSet]:
    return [
        models.RuleSet(
            id=found.id,
            version=found.version,
            sha256=found.sha256,
            title=models.Phrase(**found.title.as_dict()),
            extends=found.edition.label if found.edition else None,
        )
        for found in all_installed()
    ]


@router.get("/healthz", responses={503: {"model": models.Health, "description": "No database."}, **problems(403)})
def health(service: Service, response: Response) -> models.Health:
    """Needs no token. Without the broker it is `degraded` but 200, since work is still accepted and kept."""
    broker = service.dispatcher.broker
    database_is_up, broker_is_up = service.database.is_up(), broker is None or broker.is_up()
    response.status_code = 200 if database_is_up else 503
    return models.Health(
        status="down" if not database_is_up else "ok" if broker_is_up else "degraded",
        database="up" if database_is_up else "down",
        broker="none" if broker is None else "up" if broker_is_up else "down",
    )


@router.get("/metrics", response_class=Response, responses=gives("text/plain") | problems(401, 403, 503))
def metrics(_: Reviewer, service: Service) -> Response:
    """For Prometheus."""
    return Response(service.metrics.text(), media_type="text/plain; version=0.0.4")
