"""The FastAPI application and its routes."""

from fastapi import FastAPI, Request, Response
from fastapi_offline import FastAPIOffline
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException

from app import VERSION
from app.jobs import Job, Reply, json_reply, problem_reply, run_job
from app.openapi import openapi_document
from app.operations import TOOLS
from app.problems import problem
from estimators.catalogue import METHODS
from schemas.from_core import describe
from schemas.limits import Limits
from schemas.replies import Health, MethodList


def _respond(reply: Reply) -> Response:
    return Response(reply.body, reply.status, media_type=reply.media_type)


def create_app() -> FastAPI:
    """Build the service."""
    app: FastAPI = FastAPIOffline(title="markrecap", redoc_url=None)
    app.openapi = openapi_document  # type: ignore[method-assign]
    limits = Limits()
    methods = json_reply(MethodList([describe(method) for method in METHODS.values()]))
    health = json_reply(Health("ok", VERSION))

    async def post(request: Request) -> Response:
        method = request.path_params.get("method", "")
        job = Job(request.url.path.split("/")[2], await request.body(), method)
        return _respond(await run_in_threadpool(run_job, job, limits))

    async def refuse(_: Request, error: Exception) -> Response:
        status = error.status_code if isinstance(error, HTTPException) else 500
        return _respond(problem_reply(problem(status, "See /docs for the routes.")))

    app.add_route("/v1/estimate/{method}", post, ["POST"])
    for operation in TOOLS:
        app.add_route(f"/v1/{operation.path}", post, ["POST"])
    app.add_route("/v1/methods", lambda _: _respond(methods), ["GET"])
    app.add_route("/healthz", lambda _: _respond(health), ["GET"])
    app.add_exception_handler(HTTPException, refuse)
    return app
