#pragma once

#include "models/monitoring/silences.h"

namespace meshdeck::service {

class CsmpEndpoint;
class Runtime;

/// Lists and shows incidents, and takes their owners and notes.
void addIncidents(Runtime& runtime, CsmpEndpoint& csmp, events::EventLog& log);
void addSilences(Runtime& runtime, monitoring::Silences& silences);
/// What has happened to one device, and notes on it.
void addTimeline(Runtime& runtime);

/// Trimmed. It fails if it is empty or too long.
Result<QString> checkedNote(const std::string& text);

} // namespace meshdeck::service
