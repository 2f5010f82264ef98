#pragma once

#include "models/fleet/config_groups.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
class Transaction;

Result<> addGroups(Runtime& runtime, CsmpEndpoint& csmp);
/// Paced commands to devices.
void addJobs(Runtime& runtime, CsmpEndpoint& csmp);

/// After a change to the groups: stores them, and hands them to the view thread.
void publishGroups(const fleet::ConfigGroups& groups, Transaction& transaction);

} // namespace meshdeck::service
