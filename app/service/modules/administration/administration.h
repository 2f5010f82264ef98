#pragma once

namespace meshdeck::cluster {
class Membership;
}

namespace meshdeck::monitoring {
struct DiskUse;
}

namespace meshdeck::service {

class Runtime;
struct Endpoints;

// `membership` is null on SQLite.
void addStatus(Runtime& runtime, const Endpoints& endpoints, const monitoring::DiskUse& disk,
               cluster::Membership* membership);
void addSettings(Runtime& runtime, const Endpoints& endpoints);
void addRequestList(Runtime& runtime);
/// The services that share the database.
void addMembers(Runtime& runtime, cluster::Membership* membership);

} // namespace meshdeck::service
