# Times one job in an installed R package, and prints the best of its runs in seconds.
# Usage: Rscript peers.R JOB [DATA.json]
arguments <- commandArgs(trailingOnly = TRUE)
needs <- function(name) if (!suppressMessages(require(name, character.only = TRUE))) quit(status = 3)
best <- function(runs, job) min(replicate(runs, system.time(capture.output(job()))[["elapsed"]]))

if (length(arguments) > 1) {
  needs("jsonlite")
  given <- fromJSON(arguments[2])$histories
  ch <- rep(given$animals$history, given$animals$count)
  captures <- do.call(rbind, lapply(strsplit(ch, ""), as.integer))
}
by_time <- list(formula = ~time)
constant <- list(formula = ~1)

seconds <- switch(arguments[1],
  bootstrap = {
    times <- rep(1:4, c(1926, 241, 21, 2))
    size <- function(x) {
      average <- mean(x)
      sum(x) / uniroot(function(rate) rate / (1 - exp(-rate)) - average, c(1e-6, 10))$root
    }
    best(3, function() quantile(replicate(5000, size(sample(times, replace = TRUE))), c(0.025, 0.975)))
  },
  jolly_seber = {
    needs("FSA")
    best(5, function() mrOpen(capHistSum(as.data.frame(captures))))
  },
  closed = {
    needs("Rcapture")
    best(2, function() closedp.t(captures))
  },
  cjs = {
    # TMB is marked's fastest setting. Its first run compiles, and so is never the best.
    # marked would compile it with no optimisation.
    Sys.setenv(PKG_CXXFLAGS = "-O2")
    needs("marked")
    needs("TMB")
    data <- process.data(data.frame(ch = ch), model = "CJS", time.intervals = diff(given$times))
    design <- make.design.data(data)
    best(3, function() {
      crm(data, design, model.parameters = list(Phi = by_time, p = by_time), use.tmb = TRUE,
          hessian = TRUE, method = "nlminb", clean = FALSE)
    })
  },
  popan = {
    needs("marked")
    data <- process.data(data.frame(ch = ch), model = "JS", time.intervals = diff(given$times))
    design <- make.design.data(data)
    best(1, function() {
      crm(data, design, model.parameters = list(Phi = constant, p = constant, pent = by_time),
          hessian = TRUE, method = "nlminb")
    })
  },
  plumber = {
    needs("plumber")
    chapman <- function(req) {
      x <- req$body$two_sample
      marks <- x$marked + 1
      catch <- x$caught + 1
      again <- x$recaptured + 1
      size <- marks * catch / again - 1
      variance <- marks * catch * (marks - again) * (catch - again) / (again^2 * (again + 1))
      reach <- qnorm(0.975) * sqrt(variance)
      list(estimate = size, variance = variance, lower = size - reach, upper = size + reach)
    }
    api <- pr_post(pr(), "/v1/estimate/chapman", chapman)
    pr_run(api, host = "127.0.0.1", port = as.integer(Sys.getenv("PORT")), docs = FALSE, quiet = TRUE)
  }
)
cat("seconds", seconds, "\n")
