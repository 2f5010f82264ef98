meshdeck_module(module_security LINKS base api cluster csmp editing events hsm keyring service_files service_runtime
    service_transport store)
