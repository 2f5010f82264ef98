#pragma once

#include "models/base/result.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

void addDeviceQueries(Runtime& runtime);
void addDeviceDetail(Runtime& runtime, CsmpEndpoint& csmp);
void addInventory(Runtime& runtime, CsmpEndpoint& csmp);
void addImports(Runtime& runtime, CsmpEndpoint& csmp);
void addSavedViews(Runtime& runtime);
Result<> addProfiles(Runtime& runtime, CsmpEndpoint& csmp);
/// Deletes the registrations and reports that have passed their retention.
void addJournalSweep(Runtime& runtime, CsmpEndpoint& csmp);

} // namespace meshdeck::service
