#include "ui/settings/deployment_dialogs.h"

#include "models/api/service.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/deployment_format.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace meshdeck::ui {
namespace {

/// A live list of named things, over a row of buttons.
template <typename Request, typename Item>
class ListDialog : public FormDialog {
public:
    using Items = google::protobuf::RepeatedPtrField<Item>;

    ListDialog(api::Client& client, const QString& title, const QString& text, const QStringList& columns,
               const views::LiveQuery::Pace& pace, const Items& (Request::Reply::*items)() const, QWidget* parent)
        : FormDialog(title, Text::tr("Done"), parent), m_client(client),
          m_list(new FactView(FactView::Shape::Table, columns, "list")), m_buttons(row({nullptr}))
    {
        findChild<QPushButton*>("cancel")->hide();
        form().addWide(paragraph(text));
        form().addWide(m_list);
        form().addWide(widgetOf(m_buttons));
        setMinimumWidth(760);
        connect(this, &FormDialog::submitted, this, &QDialog::accept);
        connect(m_list->selectionModel(), &QItemSelectionModel::currentChanged, this, &ListDialog::enable);
        views::LiveQuery::start<Request>(
            client, pace, this, [] { return Request(); },
            [this, items](const auto&, const auto& reply) {
                if (!reply)
                    showError(reply.error().message);
                m_items = reply ? (*reply.*items)() : Items();
                std::vector<views::Fact> rows;
                for (const Item& item : m_items)
                    rows.push_back(views::factOf(item));
                m_list->setFacts(rows);
                enable();
            });
    }

    void setPlaceholder(const QString& text) { m_list->setPlaceholder(text); }

    /// Without `suits` it needs no row.
    void addButton(QPushButton* added, std::function<bool(const Item&)> suits, std::function<void(const Item&)> act)
    {
        m_buttons->insertWidget(suits ? -1 : 0, added);
        connect(added, &QPushButton::clicked, this, [this, act = std::move(act)] { act(current()); });
        if (suits)
            m_conditions.emplace_back(added, std::move(suits));
        enable();
    }

    template <typename Change>
    void ask(const Change& change)
    {
        m_client.call(change, this,
                      [this](const auto& reply) { showError(reply ? QString() : reply.error().message); });
    }

private:
    [[nodiscard]] Item current() const
    {
        const int index = m_list->currentIndex().row();
        return index >= 0 && index < m_items.size() ? m_items[index] : Item();
    }

    void enable()
    {
        for (const auto& [control, suits] : m_conditions)
            control->setEnabled(!current().name().empty() && suits(current()));
    }

    api::Client& m_client;
    FactView* m_list;
    QHBoxLayout* m_buttons;
    Items m_items;
    std::vector<std::pair<QPushButton*, std::function<bool(const Item&)>>> m_conditions;
};

void showNewToken(api::Client& client, const api::CreateToken::Reply& made, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("New token"), Text::tr("Copy the token"), parent);
    dialog->callCancelClose();
    dialog->form().addWide(paragraph(Text::tr("Keep the token: it is never shown again.")));
    dialog->addLine("secret", Text::tr("Token"), toText(made.secret()))->setReadOnly(true);
    QLineEdit* pin = dialog->addLine("pin", Text::tr("Certificate fingerprint"), {}, Text::tr("Remote access is off"));
    pin->setReadOnly(true);
    client.call(api::GetStatus(), dialog,
                [pin](const auto& status) { pin->setText(status ? toText(status->pin()) : QString()); });
    QObject::connect(dialog, &FormDialog::submitted, dialog,
                     [made] { QApplication::clipboard()->setText(toText(made.secret())); });
    dialog->setMinimumWidth(760);
    dialog->open();
}

void askForToken(api::Client& client, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("New token"), Text::tr("Create"), parent);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), {}, Text::tr("Whose it is, for the audit trail"));
    QComboBox* role =
        comboBox("role", {Text::tr("Viewer: looks, and changes nothing"), Text::tr("Operator: works with devices"),
                          Text::tr("Admin: also settings, keys and tokens")});
    dialog->form().add(Text::tr("Role"), role);
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::CreateToken request;
        request.set_name(name->text().toStdString());
        request.set_role(static_cast<api::Token::Role>(role->currentIndex()));
        dialog->send(client, request, [&client, parent](const auto& made) { showNewToken(client, made, parent); });
    });
    name->setFocus();
    dialog->open();
}

} // namespace

void openTokensDialog(api::Client& client, QWidget* parent)
{
    auto* dialog = new ListDialog<api::ListTokens, api::Token>(
        client, Text::tr("Tokens"),
        Text::tr("A console or command on another machine signs in with one. Only its digest is stored."),
        views::tokenColumns(), {api::topic::tokens}, &api::ListTokens::Reply::tokens, parent);
    dialog->setPlaceholder(Text::tr("There is no token yet."));
    dialog->addButton(button(Text::tr("New token…"), "newToken"), nullptr,
                      [&client, dialog](const auto&) { askForToken(client, dialog); });
    dialog->addButton(
        button(Text::tr("Revoke…"), "revoke"), [](const auto&) { return true; },
        [dialog](const api::Token& token) {
            api::RevokeToken request;
            request.set_name(token.name());
            confirm(dialog, Text::tr("Revoke “%1”?").arg(toText(token.name())),
                    Text::tr("Its connections end at once."), Text::tr("Revoke"),
                    [dialog, request] { dialog->ask(request); });
        });
    dialog->open();
}

void openServicesDialog(api::Client& client, QWidget* parent)
{
    auto* dialog = new ListDialog<api::ListMembers, api::Member>(
        client, Text::tr("Services"),
        Text::tr("Services that share a PostgreSQL database are one manager: one leads, and the others follow "
                 "it and can take over. On SQLite there is only this one, and the list is empty."),
        views::memberColumns(), {.atLeast = 1s}, &api::ListMembers::Reply::members, parent);
    const auto control = [dialog](api::ControlMember::Action action, const api::Member& member) {
        api::ControlMember request;
        request.set_name(member.name());
        request.set_action(action);
        dialog->ask(request);
    };
    dialog->addButton(
        button(Text::tr("Drain…"), "drain"),
        [](const api::Member& member) { return member.alive() && !member.draining(); },
        [=](const api::Member& member) {
            confirm(dialog, Text::tr("Drain “%1”?").arg(toText(member.name())),
                    Text::tr("%Ln device(s) will register at another service.", nullptr,
                             static_cast<int>(member.devices())),
                    Text::tr("Drain"), [=] { control(api::ControlMember::DRAIN, member); });
        });
    dialog->addButton(button(Text::tr("Resume"), "resume"), &api::Member::draining,
                      std::bind_front(control, api::ControlMember::RESUME));
    dialog->addButton(button(Text::tr("Forget"), "forget"), std::not_fn(&api::Member::alive),
                      std::bind_front(control, api::ControlMember::FORGET));
    dialog->open();
}

} // namespace meshdeck::ui
