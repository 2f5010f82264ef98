meshdeck_module(service LINKS net api fleet firmware editing jobs watch store)
