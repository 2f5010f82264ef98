#pragma once

#include "app/service/files/data_directory.h"

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::events {
class EventLog;
}

namespace meshdeck::service {

class CoapEndpoint;
class CsmpEndpoint;
class Runtime;

/// The key that signs CSMP messages. `membership` is null on SQLite.
Result<> addSigningKey(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory,
                       cluster::Membership* membership);
/// Certificates and signing requests for that key.
void addKeyCertificates(Runtime& runtime, CsmpEndpoint& csmp, const DataDirectory& directory);
/// Raises an alarm while the PKCS#11 token of that key is absent or slow.
void addSigningTokenWatch(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log);
/// The tokens of remote clients.
void addTokens(Runtime& runtime);
/// Keys for DTLS and OSCORE.
void addCredentials(Runtime& runtime, CoapEndpoint& coap);

} // namespace meshdeck::service
