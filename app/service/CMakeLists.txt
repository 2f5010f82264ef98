meshdeck_subfolders()

meshdeck_targets_below(app/service/modules subjects)
meshdeck_module(service LINKS ${subjects} base api cluster net service_cluster service_files service_modules service_runtime
    service_transport store directory fleet monitoring observe pm settings)
