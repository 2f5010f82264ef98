#include "ui/settings/settings_page.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/live_query.h"
#include "ui/widgets/connect_card.h"
#include "ui/widgets/theme.h"

#include "translations/translations.h"
#include "ui/settings/deployment_dialogs.h"
#include "ui/settings/key_dialog.h"
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

void addRow(Card& card, const QString& title, QWidget* editor, std::initializer_list<QWidget*> notes)
{
    QLabel* name = paragraph(title, nullptr);
    name->setFixedWidth(128);
    name->setMinimumHeight(30);
    name->setBuddy(editor);
    editor->setAccessibleName(title);
    QVBoxLayout* right = column({editor}, space::xs);
    for (QWidget* note : notes)
        right->addWidget(note);
    QHBoxLayout* line = row({});
    line->addWidget(name, 0, Qt::AlignTop);
    line->addLayout(right, 1);
    card.body()->addLayout(line);
}

} // namespace

QString SettingsPage::Field::value() const
{
    if (const auto* choice = qobject_cast<QComboBox*>(editor))
        return choice->currentData().toString();
    return static_cast<QLineEdit*>(editor)->text();
}

void SettingsPage::Field::setValue(const QString& text) const
{
    if (auto* choice = qobject_cast<QComboBox*>(editor)) {
        choice->setCurrentIndex(choice->findData(text));
    } else if (text != value()) {
        static_cast<QLineEdit*>(editor)->setText(text);
        static_cast<QLineEdit*>(editor)->setCursorPosition(0);
    }
}

SettingsPage::SettingsPage(api::Client& client, Navigator& navigator)
    : Page("settings", tr("Settings")), m_client(client), m_save(button(tr("Save"), "save", "primary")),
      m_revert(button(tr("Revert"), "revert")), m_outcome(paragraph())
{
    m_outcome->setObjectName("outcome");
    QHBoxLayout* columns = row(
        {widgetOf(column({makeNetworkCard(), makeKeyCard(navigator), makeCoapCard(), makeObservationCard(), nullptr},
                         space::m)),
         widgetOf(column({makeReportsCard(), makeDeploymentCard(), makeMeasurementCard(), makeDirectoryCard(),
                          makeConsoleCard(), nullptr},
                         space::m))},
        space::m);
    columns->setStretch(0, 1);
    columns->setStretch(1, 1);
    QHBoxLayout* footer = row({m_outcome, m_revert, m_save});
    footer->setStretch(0, 1);
    setLayout(column({scrolling(columns), widgetOf(footer)}, space::m));

    m_save->setShortcut(QKeySequence::Save);
    connect(m_save, &QPushButton::clicked, this, &SettingsPage::save);
    connect(m_revert, &QPushButton::clicked, this, [this] {
        for (const auto& [name, field] : m_fields)
            field.setValue(field.stored);
    });
    views::LiveQuery::start<api::GetSettings>(client, {api::topic::settings}, this, [this](const auto& reply) {
        showStored(reply.settings(), true);
    })->runWhileShown(this);
    showEdited();
}

void SettingsPage::addField(Card& card, const QString& name, const QString& title, const QString& hint, QWidget* editor)
{
    if (!editor) {
        auto* line = new QLineEdit;
        connect(line, &QLineEdit::textChanged, this, &SettingsPage::showEdited);
        connect(line, &QLineEdit::returnPressed, m_save, &QPushButton::click);
        editor = line;
    }
    editor->setObjectName(name);
    const Field& field = m_fields[name] = {editor, paragraph({}, "error")};
    field.error->setObjectName(name + "-error");
    addRow(card, title, editor, {field.error, paragraph(hint)});
    field.error->hide();
}

QWidget* SettingsPage::makeNetworkCard()
{
    auto* admit = new QComboBox;
    admit->addItem(tr("Only devices in the inventory"), "inventory");
    admit->addItem(tr("Any device (for a lab)"), "all");
    connect(admit, &QComboBox::currentIndexChanged, this, &SettingsPage::showEdited);
    auto* card = new Card(tr("Addresses and admission"));
    addField(*card, "listen", tr("Listen on"), tr("[::]:61628 is every IPv6 and IPv4 address."));
    addField(*card, "device_port", tr("Device port"), tr("Where devices take requests: a port, source or auto."));
    addField(*card, "base_path", tr("Base path"),
             tr("In front of the service's /r and /c, such as /csmp. A lone / is none."));
    addField(*card, "device_base_path", tr("Device base path"), tr("In front of the devices' /c. A lone / is none."));
    addField(*card, "redirect", tr("Redirect to"),
             tr("Another manager's URL, for devices whose profile follows redirects; or off."));
    addField(*card, "multicast", tr("Multicast"), tr("For each PAN, such as 101=ff03::fc%eth0; * for all; or off."));
    addField(*card, "admit", tr("Admit"), tr("Refused devices wait on the overview."), admit);
    addField(*card, "webhook", tr("Alarm webhook"), tr("Each alarm is posted to this URL as JSON; or off."));
    return card;
}

QWidget* SettingsPage::makeKeyCard(Navigator& navigator)
{
    auto* card = new ConnectCard(m_client);
    QPushButton* replace = button(tr("Replace the key…"), "replaceKey", "small");
    card->header()->addWidget(replace);
    connect(replace, &QPushButton::clicked, this, [this, &navigator] { openKeyDialog(m_client, navigator, this); });
    return card;
}

QWidget* SettingsPage::makeReportsCard()
{
    auto* card = new Card(tr("Intervals and reports"));
    addField(*card, "report_interval", tr("Report every"), tr("A device is Down after three missed reports."));
    addField(*card, "report_tlvs", tr("Report TLVs"), tr("Up to 15, by name or number."));
    addField(*card, "heartbeat_interval", tr("Heartbeat every"), tr("A second, smaller report; or off."));
    addField(*card, "heartbeat_tlvs", tr("Heartbeat TLVs"), tr("Devices get changes at their next report."));
    addField(*card, "answer_timeout", tr("Wait for an answer"), tr("For each of three attempts."));
    addField(*card, "clock_tolerance", tr("Clock tolerance"), tr("How far off a device's clock may be."));
    return card;
}

QWidget* SettingsPage::makeCoapCard()
{
    auto* card = new Card(tr("Standard CoAP and the proxy"));
    addField(*card, "coap", tr("Listen on"), tr("Such as [::]:5683; or off."));
    addField(*card, "coaps", tr("With DTLS on"), tr("Such as [::]:5684, for accepted pre-shared keys; or off."));
    addField(*card, "schc", tr("With SCHC on"), tr("Such as [::]:23628, for devices that compress; or off."));
    addField(*card, "proxy_networks", tr("Proxy to"),
             tr("The only networks that it forwards to, such as 2001:db8::/32."));
    addField(*card, "proxy_next", tr("Next proxy"), tr("An address and port to send everything through; or off."));
    return card;
}

QWidget* SettingsPage::makeMeasurementCard()
{
    auto* card = new Card(tr("Loss and delay"));
    addField(*card, "pm_loss_alarm", tr("Alarm at loss"), tr("In percent; or off."));
    addField(*card, "pm_delay_alarm", tr("Alarm at delay"), tr("The median round trip, in milliseconds; or off."));
    addField(*card, "pm_loss_levels", tr("Loss levels"),
             tr("Up to three for the event bits, in percent. The first is “degraded”."));
    addField(*card, "pm_delay_levels", tr("Delay levels"), tr("The same, in milliseconds."));
    addField(*card, "pm_block", tr("Block length"), tr("Packets. Both ends of a flow must agree."));
    addField(*card, "pm_option", tr("Option number"), tr("The draft leaves it open."));
    addField(*card, "pm_safe_option", tr("Safe to forward"), tr("The number of the variant that passes any proxy."));
    return card;
}

QWidget* SettingsPage::makeObservationCard()
{
    auto* card = new Card(tr("Group observations"));
    addField(*card, "observe_group", tr("Multicast group"),
             tr("For published values, such as [ff05::fd%eth0]:5683; or off."));
    addField(*card, "observe_threshold", tr("Multicast threshold"),
             tr("So many observers of one value; 0 for always."));
    addField(*card, "observe_spacing", tr("Notify at most"),
             tr("The least time between two notifications of a value."));
    addField(*card, "observe_confirmations", tr("Count sample size"),
             tr("Confirmations asked for in a count, the draft's M. More are more exact."));
    addField(*card, "observe_wait", tr("Wait for them"), tr("The devices' leisure plus a round trip."));
    addField(*card, "observe_dampener", tr("Count smoothing"),
             tr("A count moves the estimate by one part in so many: the draft's dampener."));
    addField(*card, "observe_leisure", tr("Confirmation delay"),
             tr("As a client, the longest wait before confirming: the draft's leisure."));
    addField(*card, "observe_encoding", tr("Encoding"),
             tr("What is written: draft-04 or working-group. Both are read."));
    addField(*card, "observe_format", tr("Content format"), tr("Of the informative response."));
    addField(*card, "observe_divider_option", tr("Divider option"), tr("The number of Feedback-Divider."));
    addField(*card, "observe_listen_option", tr("Listen option"), tr("The number of Listen-To-Multicast-Responses."));
    return card;
}

QWidget* SettingsPage::makeDirectoryCard()
{
    auto* card = new Card(tr("Resource directory"));
    addField(*card, "rd_max_registrations", tr("At most"), tr("Registrations here, and from each upstream."));
    addField(*card, "rd_ages", tr("Tell lifetimes"), tr("In endpoint lookups: always, or only if asked."));
    addField(*card, "rd_register_at", tr("Register at"), tr("here; or the URI that devices are sent to."));
    return card;
}

QWidget* SettingsPage::makeDeploymentCard()
{
    auto* card = new Card(tr("Other machines"));
    for (const auto& [control, open] : {std::pair(button(tr("Tokens…"), "tokens", "small"), &openTokensDialog),
                                        {button(tr("Services…"), "services", "small"), &openServicesDialog}}) {
        card->header()->addWidget(control);
        connect(control, &QPushButton::clicked, this, [this, show = open] { show(m_client, this); });
    }
    addField(*card, "remote", tr("Remote access on"), tr("For consoles with a token, such as [::]:61629; or off."));
    addField(*card, "metrics", tr("Prometheus on"), tr("Plain HTTP without a token, such as 127.0.0.1:9628; or off."));
    addField(*card, "spread", tr("Spread devices"),
             tr("on redirects them evenly over the services on one database; or off."));
    return card;
}

QWidget* SettingsPage::makeConsoleCard()
{
    auto* theme = new QComboBox;
    theme->setObjectName("theme");
    theme->addItems({tr("As the desktop"), tr("Light"), tr("Dark")});
    theme->setCurrentIndex(static_cast<int>(savedTheme()));
    connect(theme, &QComboBox::activated, theme, [](int index) {
        saveTheme(static_cast<Theme>(index));
        applyTheme(savedTheme());
    });
    auto* card = new Card(tr("This console"));
    addRow(*card, tr("Theme"), theme, {});
    auto* language = new QComboBox;
    language->setObjectName("language");
    language->addItem(tr("As the desktop"), QString());
    for (const auto& [code, name] : languages)
        language->addItem(name, code);
    language->setCurrentIndex(std::max(language->findData(savedLanguage()), 0));
    connect(language, &QComboBox::activated, language,
            [language] { saveLanguage(language->currentData().toString()); });
    addRow(*card, tr("Language"), language,
           {paragraph(tr("From the next start. All but English are model-translated."))});
    return card;
}

void SettingsPage::showStored(const Settings& settings, bool keepEdits)
{
    for (const api::Setting& setting : settings) {
        const auto found = m_fields.find(toText(setting.name()));
        if (found == m_fields.end())
            continue;
        Field& field = found->second;
        const bool isEdited = m_loaded && field.value() != field.stored;
        field.stored = toText(setting.value());
        if (!isEdited || !keepEdits)
            field.setValue(field.stored);
    }
    m_loaded = true;
    showEdited();
}

void SettingsPage::showEdited()
{
    bool anyEdited = false;
    for (const auto& [name, field] : m_fields) {
        if (field.value() == field.stored)
            field.error->hide();
        else
            anyEdited = m_loaded;
    }
    m_save->setEnabled(anyEdited);
    m_revert->setEnabled(anyEdited);
    if (anyEdited)
        m_outcome->clear();
}

void SettingsPage::save()
{
    api::ChangeSettings request;
    for (const auto& [name, field] : m_fields) {
        field.error->hide();
        if (field.value() == field.stored)
            continue;
        api::Setting& setting = *request.add_settings();
        setting.set_name(name.toStdString());
        setting.set_value(field.value().toStdString());
    }
    m_client.call(request, this, [this](const Result<api::ChangeSettings::Reply>& reply) {
        if (reply) {
            showStored(reply->settings(), false);
            m_outcome->setText(tr("Saved."));
            return;
        }
        // An error about one setting begins with its name.
        const QString message = printable(reply.error().message);
        const auto field = m_fields.find(message.section(": ", 0, 0));
        m_outcome->setText(field == m_fields.end() ? message : tr("Nothing was saved."));
        if (field != m_fields.end()) {
            setOrHide(field->second.error, message.section(": ", 1));
            field->second.editor->setFocus();
        }
    });
}

} // namespace meshdeck::ui
