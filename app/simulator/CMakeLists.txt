meshdeck_module(simulator LINKS base geo net api simulation service csmp keyring schc editing firmware fleet monitoring
    service_files store)
