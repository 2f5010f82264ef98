meshdeck_module(simulator LINKS base net api simulation service csmp keyring schc)
