meshdeck_module(dashboards LINKS base api_messages)
