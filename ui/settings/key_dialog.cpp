#include "ui/settings/key_dialog.h"

#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/live_query.h"
#include "ui/commands/job_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/key_view.h"
#include "ui/widgets/theme.h"

#include <QLabel>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

constexpr const char* withoutNextKey = "-state:retired -label:next-key";

class KeyDialog : public FormDialog {
public:
    KeyDialog(api::Client& client, Navigator& navigator, QWidget* parent)
        : FormDialog(Text::tr("Replace the signing key"), Text::tr("Done"), parent), m_client(client),
          m_prepare(button(Text::tr("Make the next key"), "prepare")),
          m_key(new KeyView(Text::tr("The next public key."))), m_counts(paragraph({}, nullptr))
    {
        QPushButton* install = button(Text::tr("Send it to the devices…"), "install");
        QPushButton* check = button(Text::tr("Check the devices"), "check");
        QPushButton* list = button(Text::tr("Show those without it"), "without");
        QPushButton* use = button(Text::tr("Switch…"), "switch");
        QPushButton* discard = button(Text::tr("Discard…"), "discard");
        m_later = {install, check, list, use, discard};
        m_counts->setObjectName("counts");
        findChild<QPushButton*>("cancel")->hide();
        addStep(Text::tr("1. Make the next key, and put it in your devices: with new firmware, or by sending it to "
                         "those whose profile takes a certificate."),
                {m_prepare, install, nullptr});
        form().addWide(m_key);
        addStep(Text::tr("2. Check which devices hold it. They get the label next-key, and what it has signed."),
                {check, list, nullptr});
        form().addWide(m_counts);
        addStep(Text::tr("3. Switch to it once all hold it, or discard it."), {use, discard, nullptr});
        setMinimumWidth(680);

        connect(this, &FormDialog::submitted, this, &QDialog::accept);
        connect(m_prepare, &QPushButton::clicked, this, [this] { ask(api::PrepareKey()); });
        connect(install, &QPushButton::clicked, this, &KeyDialog::confirmInstall);
        connect(check, &QPushButton::clicked, this, [this] { startJob(api::Command::CHECK); });
        connect(list, &QPushButton::clicked, this, [this, &navigator] {
            accept();
            Q_EMIT navigator.showDevices(withoutNextKey);
        });
        connect(use, &QPushButton::clicked, this, [this] { settle(false); });
        connect(discard, &QPushButton::clicked, this, [this] { settle(true); });
        for (const QLatin1StringView topic : {api::topic::settings, api::topic::jobs})
            views::LiveQuery::start<api::GetKey>(client, {topic}, this, [this](const auto& keys) { showKeys(keys); });
        showKeys({});
    }

private:
    void addStep(const QString& text, std::initializer_list<QWidget*> buttons)
    {
        form().addWide(paragraph(text, nullptr));
        form().addWide(widgetOf(row(buttons)));
    }

    void showKeys(const api::GetKey::Reply& keys)
    {
        m_keys = keys;
        m_prepare->setEnabled(keys.has_key() && !keys.has_next());
        m_key->setKey(keys.next());
        for (QPushButton* step : m_later)
            step->setEnabled(keys.has_next());
        m_counts->setText(keys.has_next() ? Text::tr("Known to hold it: %1. Not known to: %2.")
                                                .arg(formatCount(keys.with_next()), formatCount(keys.without_next()))
                                          : QString());
    }

    template <typename Change>
    void ask(const Change& change)
    {
        m_client.call(change, this,
                      [this](const auto& reply) { showError(reply ? QString() : reply.error().message); });
    }

    void confirmInstall()
    {
        confirm(this, Text::tr("Send the next key?"),
                Text::tr("It goes to up to %Ln device(s). One that takes it no longer accepts the present key.",
                         nullptr, static_cast<int>(m_keys.without_next())),
                Text::tr("Send"), [this] { startJob(api::Command::INSTALL); });
    }

    void startJob(api::Command::Kind kind)
    {
        api::Selection devices;
        devices.set_filter(std::string(withoutNextKey) + " -state:unheard");
        api::Command command;
        command.set_kind(kind);
        (new JobDialog(m_client, devices, command, this))->open();
    }

    void settle(bool discards)
    {
        const auto cutOff = static_cast<int>(discards ? m_keys.with_next() : m_keys.without_next());
        api::SettleKey request;
        request.set_discard(discards);
        request.set_force(cutOff > 0);
        confirm(this, discards ? Text::tr("Discard the next key?") : Text::tr("Sign everything with the next key?"),
                cutOff > 0 ? Text::tr("%Ln device(s) may be cut off.", nullptr, cutOff)
                           : Text::tr("No device is cut off."),
                discards ? Text::tr("Discard") : Text::tr("Switch"), [this, request] { ask(request); });
    }

    api::Client& m_client;
    api::GetKey::Reply m_keys;
    QPushButton* m_prepare;
    KeyView* m_key;
    QLabel* m_counts;
    std::vector<QPushButton*> m_later;
};

} // namespace

void openKeyDialog(api::Client& client, Navigator& navigator, QWidget* parent)
{
    (new KeyDialog(client, navigator, parent))->open();
}

} // namespace meshdeck::ui
