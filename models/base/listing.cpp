#include "models/base/listing.h"

#include "models/base/text.h"

namespace meshdeck {

Result<> checkListing(Eui64 eid, const QString& name, const QStringList& labels)
{
    if (name.size() > maxNameLength)
        return fail(Text::tr("The name of %1 is longer than %2 characters.").arg(eid.toString()).arg(maxNameLength));
    if (labels.size() > maxLabels)
        return fail(Text::tr("%1 has more than %2 labels.").arg(eid.toString()).arg(maxLabels));
    for (const QString& label : labels) {
        if (label.isEmpty() || label.size() > maxLabelLength || label.contains(',') || label.contains(';') ||
            printable(label) != label)
            return fail(Text::tr("A label of %1 is not allowed. A label has 1 to %2 characters, and no comma, "
                                 "semicolon or control character.")
                            .arg(eid.toString())
                            .arg(maxLabelLength));
    }
    return {};
}

Result<> checkTitle(const QString& name)
{
    if (name.isEmpty() || name.size() > maxLabelLength || printable(name) != name)
        return fail(Text::tr("A name has 1 to %1 characters, and no control character.").arg(maxLabelLength));
    return {};
}

QStringList splitLabels(const QString& text)
{
    QStringList labels;
    for (const QString& part : QString(text).replace(';', ',').split(',')) {
        if (const QString label = part.trimmed(); !label.isEmpty())
            labels << label;
    }
    if (labels.size() > 1)
        labels.removeDuplicates();
    return labels;
}

QString plainKey(const QString& name)
{
    return name.toLower().removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

} // namespace meshdeck
