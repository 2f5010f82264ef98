#pragma once

#include "models/api/service.pb.h"

#include <QWidget>

class QLabel;

namespace meshdeck::ui {

/// One setting: its label, the control that suits its values, its help, and a place for its error.
class SettingRow : public QWidget {
    Q_OBJECT

public:
    explicit SettingRow(const api::DescribeSettings::Declaration& setting);
    /// For a choice that the console keeps itself.
    SettingRow(QString name, const QString& title, QWidget* editor, const QString& help);

    [[nodiscard]] const QString& name() const { return m_name; }
    [[nodiscard]] bool matches(const QString& search) const;

    [[nodiscard]] QString value() const;
    [[nodiscard]] bool isEdited() const { return m_stored && value() != *m_stored; }
    /// The control follows unless it has been edited.
    void setStored(const QString& stored);
    void revert();
    /// What saving the edit can do to devices; empty if nothing.
    [[nodiscard]] QString warning() const;
    /// Empty hides it.
    void showError(const QString& text);

Q_SIGNALS:
    void edited();
    void entered();

private:
    [[nodiscard]] QWidget* makeEditor();
    [[nodiscard]] QWidget* makeTextEditor();
    void arrange(const QString& title, const QString& help);
    void setValue(const QString& text);

    api::DescribeSettings::Declaration m_setting;
    QString m_name;
    QString m_words; ///< What a search looks in.
    std::optional<QString> m_stored;
    QWidget* m_editor = nullptr;
    QLabel* m_error;
};

} // namespace meshdeck::ui
