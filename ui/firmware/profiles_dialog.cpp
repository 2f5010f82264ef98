#include "ui/firmware/profiles_dialog.h"

#include "models/api/topics.h"
#include "models/base/message_json.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "models/views/profile_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

/// `profile` has a value in each field, and no name if it is to be a new one.
void openProfileEditor(api::Client& client, const api::DeviceProfile& profile, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Device profile"), Text::tr("Save"), parent);
    dialog->form().setVerticalSpacing(space::xs);
    dialog->setMinimumWidth(760);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"), toText(profile.name()));
    std::vector<std::pair<QString, std::function<QString()>>> editors;
    for (const views::ProfileField& field : views::profileFields()) {
        const QByteArray objectName = field.key.toUtf8();
        const QString value = views::valueOf(profile, field.key);
        if (messageToJson(profile)[field.key].isBool()) {
            QCheckBox* box = checkBox(objectName.constData(), field.label, value == "yes");
            const int line = dialog->form().rowCount();
            dialog->form().addWidget(box, line, 0, 1, 2);
            dialog->form().addWidget(paragraph(field.help), line, 2);
            editors.emplace_back(field.key, [box] { return box->isChecked() ? "yes" : "no"; });
        } else if (field.key == "vendor_layout") {
            QComboBox* choice = comboBox(objectName.constData(), {"agent", "draft"});
            choice->setCurrentText(value);
            dialog->form().add(field.label, choice, field.help);
            editors.emplace_back(field.key, [choice] { return choice->currentText(); });
        } else {
            QLineEdit* line = lineEdit(objectName.constData(), value);
            dialog->form().add(field.label, line, field.help);
            editors.emplace_back(field.key, [line] { return line->text(); });
        }
    }
    QObject::connect(dialog, &FormDialog::submitted, dialog, [dialog, name, editors, &client] {
        api::SaveProfile request;
        request.mutable_profile()->set_name(name->text().toStdString());
        for (const auto& [key, text] : editors) {
            if (const auto set = views::setValue(*request.mutable_profile(), key, text()); !set) {
                dialog->showError(set.error().message);
                return;
            }
        }
        dialog->send(client, request);
    });
    name->setFocus();
    dialog->open();
}

class ProfilesDialog final : public Dialog {
public:
    ProfilesDialog(api::Client& client, QWidget* parent) : Dialog(Text::tr("Device profiles"), parent), m_client(client)
    {
        resize(860, 460);
        body().addWidget(
            paragraph(Text::tr("A profile says what a kind of device does, and so what is safe to send it. A "
                               "device has the first one that matches it.")));
        body().addWidget(m_list, 1);
        body().addWidget(m_error);
        setButtons({m_edit, m_remove, nullptr, makeCloseButton(), m_add});
        m_error->hide();

        connect(m_add, &QPushButton::clicked, this, &ProfilesDialog::add);
        connect(m_edit, &QPushButton::clicked, this, &ProfilesDialog::edit);
        connect(m_list, &FactView::activated, m_edit, &QPushButton::click);
        connect(m_remove, &QPushButton::clicked, this, &ProfilesDialog::remove);
        connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ProfilesDialog::showChoice);
        views::LiveQuery::start<api::ListProfiles>(client, {api::topic::devices, 1s}, this,
                                                   [this](const auto& reply) { showProfiles(reply); });
        showChoice();
    }

private:
    [[nodiscard]] const api::DeviceProfile* chosen() const
    {
        const int position = m_list->currentIndex().row();
        return position >= 0 && position < m_profiles.size() ? &m_profiles[position] : nullptr;
    }

    [[nodiscard]] const api::DeviceProfile& cautious() const { return *m_profiles.rbegin(); }

    void showProfiles(const api::ListProfiles::Reply& reply)
    {
        m_profiles = reply.profiles();
        std::vector<views::Fact> rows;
        for (const api::DeviceProfile& profile : m_profiles) {
            const QString name = views::shown(profile.name());
            rows.push_back({{profile.built_in() ? Text::tr("%1 (built in)").arg(name) : name, views::matchOf(profile),
                             formatCount(profile.devices()), views::loadsText(profile)}});
        }
        m_list->setFacts(rows);
        if (!m_list->selectionModel()->hasSelection())
            m_list->choose(m_list->model()->index(0, 0));
        showChoice();
    }

    void showChoice()
    {
        m_add->setEnabled(!m_profiles.empty());
        m_edit->setEnabled(chosen() && chosen() != &cautious());
        m_remove->setEnabled(chosen() && !chosen()->built_in());
    }

    void add()
    {
        api::DeviceProfile profile = cautious();
        profile.clear_name();
        openProfileEditor(m_client, profile, this);
    }

    void edit() { openProfileEditor(m_client, *chosen(), this); }

    void remove()
    {
        api::RemoveProfile request;
        request.set_name(chosen()->name());
        confirm(this, Text::tr("Remove the profile %1?").arg(views::shown(request.name())),
                Text::tr("%Ln device(s) will have the next profile that matches.", nullptr,
                         static_cast<int>(chosen()->devices())),
                Text::tr("Remove"), [this, request] {
                    m_client.call(request, this, [this](const auto& reply) {
                        setOrHide(m_error, reply ? QString() : printable(reply.error().message));
                    });
                });
    }

    api::Client& m_client;
    google::protobuf::RepeatedPtrField<api::DeviceProfile> m_profiles;
    FactView* m_list =
        new FactView(FactView::Shape::Table,
                     {Text::tr("Profile"), Text::tr("Matches"), Text::tr("Devices"), Text::tr("Loads")}, "profiles");
    QLabel* m_error = paragraph({}, "error");
    QPushButton* m_add = button(Text::tr("New profile…"), "newProfile", "primary");
    QPushButton* m_edit = button(Text::tr("Edit…"), "editProfile");
    QPushButton* m_remove = button(Text::tr("Remove…"), "removeProfile");
};

} // namespace

void openProfilesDialog(api::Client& client, QWidget* parent)
{
    (new ProfilesDialog(client, parent))->open();
}

} // namespace meshdeck::ui
