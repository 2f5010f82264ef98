#pragma once

#include "models/fleet/config_groups.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;
class Transaction;

/// Gives the engine and the view the stored groups.
Result<> loadGroups(Runtime& runtime, CsmpEndpoint& csmp);
/// Tells an engine that holds filters that a group has been renamed.
using RenameListener = std::function<void(const fleet::ConfigGroups& before, Transaction&)>;
void addGroups(Runtime& runtime, CsmpEndpoint& csmp, const RenameListener& onRename);
/// Paced commands to devices.
Result<> addJobs(Runtime& runtime, CsmpEndpoint& csmp);

/// After a change to the groups: stores them, and hands them to the view thread.
void publishGroups(const fleet::ConfigGroups& groups, Transaction& transaction);

} // namespace meshdeck::service
