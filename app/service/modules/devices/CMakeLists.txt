meshdeck_module(module_devices LINKS base api csmp editing firmware fleet inventory module_configuration query
    service_modules service_runtime service_transport store)
