meshdeck_module(net LINKS base api Qt6::Network Threads::Threads)
