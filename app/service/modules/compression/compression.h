#pragma once

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
class SchcEndpoint;

/// Rule sets, and what they save.
void addCompression(Runtime& runtime, CsmpEndpoint& csmp, SchcEndpoint& schc);

} // namespace meshdeck::service
