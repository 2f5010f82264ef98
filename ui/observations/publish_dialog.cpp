#include "ui/observations/publish_dialog.h"

#include "models/api/service.pb.h"
#include "models/views/display.h"
#include "ui/credentials/credentials_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

/// Empty is `absent`.
Result<int> wholeNumberIn(const QLineEdit* field, int absent)
{
    const QString text = field->text().trimmed();
    if (text.isEmpty())
        return absent;
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < 0)
        return fail(Text::tr("%1: “%2” is not a whole number.").arg(field->accessibleName(), field->text()));
    return number;
}

void chooseOrAdd(QComboBox& choice, const QVariant& value)
{
    if (choice.findData(value) < 0)
        choice.addItem(printable(value.toString()), value);
    choice.setCurrentIndex(choice.findData(value));
}

class PublishDialog final : public FormDialog {
public:
    PublishDialog(api::Client& client, const QString& path, QWidget* parent,
                  std::function<void(const api::Publish::Reply&)> then)
        : FormDialog(path.isEmpty() ? Text::tr("Publish a value") : Text::tr("Change %1").arg(printable(path)),
                     Text::tr("Publish"), parent),
          m_client(client), m_then(std::move(then)), m_path(addLine("path", Text::tr("Path"), path, "/tariff")),
          m_value(addLine("value", Text::tr("Value"), {}, Text::tr("Text; for CBOR, write JSON"))),
          m_keys(credentialChoice(client, "oscoreGroup", api::Credential::GROUP))
    {
        for (const auto& [number, name] : std::map<std::uint32_t, QString>{
                 {0, Text::tr("Text")}, {50, "JSON"}, {60, "CBOR"}, {110, "SenML JSON"}, {112, "SenML CBOR"}})
            m_format->addItem(name, number);
        form().add(Text::tr("Format"), m_format);
        form().add(Text::tr("Fresh for"), m_maxAge, Text::tr("Seconds; it is sent again in time."));
        form().add(Text::tr("Multicast group"), m_group);
        form().add(Text::tr("Multicast threshold"), m_threshold, Text::tr("Observers; 0 for always."));
        form().add(Text::tr("Group OSCORE"), m_keys, Text::tr("Observers then need OSCORE or DTLS."));
        setMinimumWidth(640);
        m_path->setEnabled(path.isEmpty());
        withKnown([] {});
        warnIfUnreachable();
        connect(m_path, &QLineEdit::textChanged, this, &PublishDialog::followPath);
        connect(this, &FormDialog::submitted, this, [this] { withKnown([this] { submit(); }); });
    }

private:
    /// Asks anew what is published, since values and observers change while the form is open.
    void withKnown(const std::function<void()>& then)
    {
        m_client.call(api::ListObservations(), this, [this, then](const Result<api::ListObservations::Reply>& reply) {
            if (!reply) {
                showError(reply.error().message);
                return;
            }
            m_known.assign(reply->observations().begin(), reply->observations().end());
            followPath();
            then();
        });
    }

    void warnIfUnreachable()
    {
        m_client.call(api::GetStatus(), this, [this](const Result<api::GetStatus::Reply>& status) {
            if (status && !status->has_coap() && !status->has_coaps() && !status->has_schc())
                form().addWide(paragraph(
                    Text::tr("No device can reach it yet: give the CoAP endpoint an address in the settings."),
                    "error"));
        });
    }

    /// Shows the settings of the value that is published at the path, or else those of a new one.
    void followPath()
    {
        const QString typed = m_path->text().trimmed();
        const std::string path = (typed.startsWith('/') ? typed : '/' + typed).toStdString();
        const auto found =
            std::ranges::find(m_known, path, [](const api::Observation& each) { return each.publication().path(); });
        const api::Observation present = found == m_known.end() ? api::Observation() : *found;
        const bool isOther = present.id() != m_present.id();
        m_present = present;
        if (!isOther)
            return;
        const api::Publication& settings = present.publication();
        if (!m_value->isModified())
            m_value->setText(presentValue());
        chooseOrAdd(*m_format, settings.content_format());
        m_maxAge->setText(settings.max_age_s() > 0 ? QString::number(settings.max_age_s()) : QString());
        m_group->setText(toText(settings.group()));
        m_threshold->setText(settings.has_threshold() ? QString::number(settings.threshold()) : QString());
        if (settings.oscore_group().empty())
            m_keys->setCurrentIndex(0);
        else
            chooseOrAdd(*m_keys, toText(settings.oscore_group()));
    }

    [[nodiscard]] QString presentValue() const { return toText(m_present.last().text()).simplified(); }

    /// It holds only what differs from the form's first state, so all else stays as the service has it.
    [[nodiscard]] Result<api::Publish> request() const
    {
        const auto seconds = wholeNumberIn(m_maxAge, 0);
        const auto observers = wholeNumberIn(m_threshold, -1);
        if (!seconds || !observers)
            return fail(seconds ? observers : seconds);
        const api::Publication& before = m_present.publication();
        const bool hasNewFormat = m_format->currentData().toUInt() != before.content_format();
        api::Publish made;
        made.set_path(m_path->text().trimmed().toStdString());
        if (m_present.id() == 0 || m_value->isModified() || hasNewFormat)
            made.set_text(m_value->text().toStdString());
        if (hasNewFormat)
            made.set_format(m_format->currentData().toString().toStdString());
        if (std::cmp_not_equal(*seconds, before.max_age_s()))
            made.set_max_age_s(static_cast<std::uint32_t>(*seconds));
        if (before.has_threshold() ? std::cmp_not_equal(*observers, before.threshold()) : *observers >= 0)
            made.set_threshold(*observers);
        if (const std::string group = m_group->text().trimmed().toStdString(); group != before.group())
            made.set_group(group);
        if (chosenCredential(m_keys) != before.oscore_group())
            made.set_oscore_group(chosenCredential(m_keys));
        return made;
    }

    /// Empty if the change touches no observer and no protection.
    [[nodiscard]] QStringList consequencesOf(const api::Publish& change) const
    {
        const int observers = qRound(m_present.group_observers()) + static_cast<int>(m_present.unicast_observers());
        QStringList sentences;
        if (change.has_text() && observers > 0)
            sentences << Text::tr("About %Ln observer(s) get “%2” in place of “%1” at once.", nullptr, observers)
                             .arg(printable(presentValue().left(200)), printable(m_value->text().left(200)));
        if (m_present.id() == 0 || !change.has_oscore_group())
            return sentences;
        if (change.oscore_group().empty())
            sentences << Text::tr(
                "It loses its Group OSCORE protection, so anyone on the network can read and forge it.");
        else if (observers > 0)
            sentences << Text::tr("Of about %Ln observer(s), those without the new group's keys are cut off.", nullptr,
                                  observers);
        return sentences;
    }

    void submit()
    {
        const Result<api::Publish> change = request();
        if (!change) {
            showError(change.error().message);
            return;
        }
        const auto publish = [this, change] { send(m_client, *change, m_then); };
        if (const QStringList sentences = consequencesOf(*change); sentences.isEmpty())
            publish();
        else
            confirm(this, Text::tr("Change %1?").arg(views::shown(m_present.name())), sentences.join("\n\n"),
                    Text::tr("Publish"), publish);
    }

    api::Client& m_client;
    std::vector<api::Observation> m_known;
    api::Observation m_present; ///< Empty for a new value.
    std::function<void(const api::Publish::Reply&)> m_then;
    QLineEdit* m_path;
    QLineEdit* m_value;
    QComboBox* m_keys;
    QComboBox* m_format = comboBox("format");
    QLineEdit* m_maxAge = lineEdit("maxAge", {}, "3600");
    QLineEdit* m_group = lineEdit("group", {}, Text::tr("As in the settings; or such as [ff05::fd]:5683"));
    QLineEdit* m_threshold = lineEdit("threshold", {}, Text::tr("As set"));
};

} // namespace

void openPublishDialog(api::Client& client, const QString& path, QWidget* parent,
                       std::function<void(const api::Publish::Reply&)> then)
{
    (new PublishDialog(client, path, parent, std::move(then)))->open();
}

} // namespace meshdeck::ui
