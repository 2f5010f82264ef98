#pragma once

#include "models/fleet/config_groups.h"

namespace meshdeck::monitoring {
class Thresholds;
}

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
class Transaction;

/// Gives the engine and the view the stored groups.
Result<> loadGroups(Runtime& runtime, CsmpEndpoint& csmp);
/// The rules follow a group that is renamed.
void addGroups(Runtime& runtime, CsmpEndpoint& csmp, monitoring::Thresholds& thresholds);
/// Paced commands to devices.
Result<> addJobs(Runtime& runtime, CsmpEndpoint& csmp);

/// After a change to the groups: stores them, and hands them to the view thread.
void publishGroups(const fleet::ConfigGroups& groups, Transaction& transaction);

} // namespace meshdeck::service
