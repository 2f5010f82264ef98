meshdeck_module(service_modules LINKS base api_messages csmp editing service_runtime)
meshdeck_subfolders()
