#pragma once

#include "models/api/firmware.pb.h"
#include "models/api/inventory.pb.h"
#include "models/api/service.pb.h"
#include "models/base/phrase.h"
#include "models/base/text.h"

/// Words for the audit trail. Each subject says beside its handlers what its requests have done.
namespace meshdeck::service {

QString listOf(const google::protobuf::RepeatedPtrField<std::string>& texts);
QString listOf(const google::protobuf::RepeatedField<std::uint64_t>& numbers);
Phrase subjectsIn(const api::Selection& selection);
QString changesIn(const google::protobuf::RepeatedPtrField<api::Setting>& settings);
QString titleOf(const api::Image& image);

} // namespace meshdeck::service
