meshdeck_module(service_files LINKS base csmp net store api_messages events)
