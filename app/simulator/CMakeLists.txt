meshdeck_module(simulator LINKS net api simulation service)
