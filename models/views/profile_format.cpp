#include "models/views/profile_format.h"

#include "models/base/message_json.h"
#include "models/views/display.h"

#include <QLocale>

namespace meshdeck::views {
namespace {

using ProfileFieldType = google::protobuf::FieldDescriptor;

QStringList blocksText(const api::DeviceProfile& profile)
{
    QStringList parts{Text::tr("%1 to %2 bytes").arg(profile.smallest_block()).arg(profile.largest_block())};
    if (profile.completes_at_last_block())
        parts << Text::tr("the last one last");
    if (profile.answers_every_block())
        parts << Text::tr("each is answered");
    return parts;
}

} // namespace

std::vector<ProfileField> profileFields()
{
    return {
        {"hardware", Text::tr("Hardware ID"), Text::tr("Those of these three that are given must all match.")},
        {"maker", Text::tr("Maker"), Text::tr("A * at the end stands for any rest.")},
        {"model", Text::tr("Model"), Text::tr("In any letter case.")},
        {"keeps_load_time", Text::tr("Keeps load times"),
         Text::tr("It restarts at the time given, and answers within a=.")},
        {"honours_group_match", Text::tr("Honours GroupMatch"),
         Text::tr("It ignores what is multicast to other groups.")},
        {"answers_every_block", Text::tr("Answers every block"),
         Text::tr("It posts a notice for each block that it hears.")},
        {"completes_at_last_block", Text::tr("Completes at the last block"),
         Text::tr("It then calls the image complete, whatever it lacks.")},
        {"follows_redirect", Text::tr("Follows redirects"), Text::tr("In the answer to its registration.")},
        {"real_topology", Text::tr("Reports its real topology"), Text::tr("Its parent and PAN are not constants.")},
        {"takes_certificate", Text::tr("Takes a new certificate"), Text::tr("In SignatureSettings (TLV 79).")},
        {"smallest_block", Text::tr("Smallest block"), Text::tr("In bytes.")},
        {"largest_block", Text::tr("Largest block"), Text::tr("In bytes, up to 832.")},
        {"most_blocks", Text::tr("Most blocks"), Text::tr("Of one image.")},
        {"slot_size", Text::tr("Slot size"), Text::tr("In bytes; 0 if it is not known.")},
        {"mesh_interface", Text::tr("Mesh interface"), Text::tr("Its ifIndex; 0 for the one that it names itself.")},
        {"vendor_layout", Text::tr("Vendor TLV layout"), Text::tr("In what it is sent: agent or draft.")},
    };
}

QString valueOf(const api::DeviceProfile& profile, const QString& key)
{
    const QJsonValue value =
        fieldToJson(profile, *api::DeviceProfile::descriptor()->FindFieldByName(key.toStdString()), 0);
    if (value.isBool())
        return value.toBool() ? "yes" : "no";
    return value.isDouble() ? QString::number(value.toInteger()) : value.toString();
}

Result<> setValue(api::DeviceProfile& profile, const QString& key, const QString& text)
{
    QStringList keys;
    for (const ProfileField& field : profileFields())
        keys << field.key;
    if (!keys.contains(key))
        return fail(Text::tr("A profile has no “%1”. It has %2.").arg(key, keys.join(", ")));

    const ProfileFieldType* field = api::DeviceProfile::descriptor()->FindFieldByName(key.toStdString());
    const google::protobuf::Reflection* reflection = api::DeviceProfile::GetReflection();
    const QString word = text.trimmed().toLower();
    if (field->cpp_type() == ProfileFieldType::CPPTYPE_STRING) {
        reflection->SetString(&profile, field, text.trimmed().toStdString());
    } else if (field->cpp_type() == ProfileFieldType::CPPTYPE_BOOL) {
        const bool isYes = QStringList{"yes", "true", "on"}.contains(word);
        if (!isYes && !QStringList{"no", "false", "off"}.contains(word))
            return fail(key + ": " + Text::tr("“%1” is neither yes nor no.").arg(text));
        reflection->SetBool(&profile, field, isYes);
    } else if (field->cpp_type() == ProfileFieldType::CPPTYPE_ENUM) {
        const auto* value = field->enum_type()->FindValueByName(word.toUpper().toStdString());
        if (!value)
            return fail(key + ": " + Text::tr("“%1” is neither agent nor draft.").arg(text));
        reflection->SetEnum(&profile, field, value);
    } else {
        bool isNumber = false;
        const std::uint32_t number = word.toUInt(&isNumber);
        if (!isNumber)
            return fail(key + ": " + Text::tr("“%1” is not a whole number.").arg(text));
        reflection->SetUInt32(&profile, field, number);
    }
    return {};
}

QString loadsText(const api::DeviceProfile& profile)
{
    if (!profile.keeps_load_time())
        return Text::tr("By unicast, seconds ahead");
    return profile.honours_group_match() ? Text::tr("Up to an hour ahead, also by multicast")
                                         : Text::tr("By unicast, up to an hour ahead");
}

QString matchOf(const api::DeviceProfile& profile)
{
    QStringList parts{shown(profile.maker()), shown(profile.model()), shown(profile.hardware())};
    parts.removeAll(QString());
    return parts.isEmpty() ? Text::tr("Every other device") : parts.join(" · ");
}

std::vector<Fact> factsOf(const api::DeviceProfile& profile)
{
    std::vector<Fact> facts{{{Text::tr("Name"), shown(profile.name())}, matchOf(profile)},
                            {{Text::tr("Loads"), loadsText(profile)}}};
    for (const QString& part : blocksText(profile))
        facts.push_back({{facts.size() == 2 ? Text::tr("Blocks") : QString(), part}});
    if (profile.slot_size() > 0)
        facts.push_back({{Text::tr("Slot size"), QLocale().formattedDataSize(profile.slot_size(), 0)}});
    if (!profile.real_topology())
        facts.push_back({{Text::tr("Topology"), Text::tr("Constants, not measurements")}});
    return facts;
}

std::vector<Fact> factsOf(const google::protobuf::RepeatedPtrField<api::DeviceProfile>& profiles)
{
    std::vector<Fact> facts;
    for (const api::DeviceProfile& profile : profiles) {
        const QString devices = Text::tr("%Ln device(s)", nullptr, static_cast<int>(profile.devices()));
        facts.push_back({{shown(profile.name()), Text::tr("%1 · Loads: %2").arg(devices, loadsText(profile))},
                         blocksText(profile).join(" · ")});
    }
    return facts;
}

} // namespace meshdeck::views
