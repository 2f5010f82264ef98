#pragma once

#include "app/service/transport/listen_settings.h"
#include "app/service/transport/schc_endpoint.h"

namespace meshdeck::service {

/// Where datagrams come and go. They live on the worker thread.
struct Endpoints {
    CsmpEndpoint& csmp;
    CoapEndpoint& coap;
    SchcEndpoint& schc;
};

/// The addresses that a change of settings has named, by the name of their setting. Those that are off are left out.
using ResolvedAddresses = std::map<QString, Result<Endpoint>>;

/// Makes the endpoints listen where they are now wanted. If one cannot, all stay where they were.
Result<> moveEndpoints(const Endpoints& endpoints, const ListenAddresses& present, const ListenAddresses& wanted,
                       const ResolvedAddresses& resolved);

} // namespace meshdeck::service
