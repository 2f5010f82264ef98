#include "models/views/tlv_form.h"

#include "models/base/text.h"
#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"

namespace meshdeck::views {

QStringList tlvNames()
{
    QStringList names;
    for (const csmp::TlvId& id : csmp::knownTlvs())
        names << csmp::nameOf(id);
    names.sort(Qt::CaseInsensitive);
    return names;
}

Result<FormValues> fieldsOfTlv(const QString& tlv)
{
    const QStringList hints{Text::tr("A number"), Text::tr("true or false"), Text::tr("Text"), Text::tr("Bytes in hex"),
                            Text::tr("An IP address")};
    return csmp::findTlv(tlv.trimmed()).map([&](const csmp::TlvId& id) {
        FormValues fields;
        for (const csmp::FormField& field : csmp::formOf(id))
            fields.emplace_back(
                field.name,
                (field.isList ? Text::tr("%1; several with commas") : "%1").arg(hints[static_cast<int>(field.kind)]));
        return fields;
    });
}

Result<api::Tlv> tlvFrom(const QString& tlv, const FormValues& values)
{
    return csmp::findTlv(tlv.trimmed())
        .and_then([&](const csmp::TlvId& id) { return csmp::compose(id, values); })
        .map([&](const Bytes& value) {
            api::Tlv made;
            made.set_name(tlv.trimmed().toStdString());
            made.set_value(std::string(asText(value)));
            return made;
        });
}

FormValues valuesIn(const api::Tlv& tlv)
{
    return csmp::decompose({tlv.tlv()}, asBytes(tlv.value()));
}

} // namespace meshdeck::views
