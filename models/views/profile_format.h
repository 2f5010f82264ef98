#pragma once

#include "models/api/profiles.pb.h"
#include "models/base/result.h"
#include "models/views/fact_model.h"

/// Device profiles as text.
namespace meshdeck::views {

/// A field of a profile that the operator can set.
struct ProfileField {
    QString key; ///< As in JSON and on the command line.
    QString label;
    QString help;
};
std::vector<ProfileField> profileFields();

/// `yes`, `no`, a number or a word.
QString valueOf(const api::DeviceProfile& profile, const QString& key);
Result<> setValue(api::DeviceProfile& profile, const QString& key, const QString& text);

/// How its devices are told to load.
QString loadsText(const api::DeviceProfile& profile);
/// Which devices have it.
QString matchOf(const api::DeviceProfile& profile);
/// What follows from it, as labels and values.
std::vector<Fact> factsOf(const api::DeviceProfile& profile);
/// A row for each profile of a rollout's targets.
std::vector<Fact> factsOf(const google::protobuf::RepeatedPtrField<api::DeviceProfile>& profiles);

} // namespace meshdeck::views
