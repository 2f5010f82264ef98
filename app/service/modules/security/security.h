#pragma once

#include "app/service/files/data_directory.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

/// The key that signs CSMP messages. `membership` is null on SQLite.
Result<> addSigningKey(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory,
                       cluster::Membership* membership);
/// The tokens of remote clients.
void addTokens(Runtime& runtime);
/// Keys for DTLS and OSCORE.
void addCredentials(Runtime& runtime, CoapEndpoint& coap);

} // namespace meshdeck::service
