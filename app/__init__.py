"""The service: HTTP, files, the page and the command line."""

import os

VERSION = "1.0.0"

# The matrices are small and the processes many, so BLAS threads would only fight over the cores.
# This must run before numpy is first imported.
ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
os.environ.update(
    ONE_THREAD | {name: os.environ[name] for name in ONE_THREAD if name in os.environ}
)
