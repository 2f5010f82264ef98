meshdeck_module(service_modules LINKS base api_messages csmp editing query service_runtime store)
meshdeck_subfolders()
