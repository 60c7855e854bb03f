import django.contrib.auth.models
import django.contrib.auth.validators
import django.db.models.deletion
import django.utils.timezone
import uuid
from django.conf import settings
from django.db import migrations, models

from stations.append_only import install_triggers


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('auth', '0012_alter_user_first_name_max_length'),
    ]

    operations = [
        migrations.CreateModel(
            name='Heartbeat',
            fields=[
                ('name', models.CharField(max_length=20, primary_key=True, serialize=False)),
                ('seen_at', models.DateTimeField(null=True)),
                ('expected_since', models.DateTimeField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name='Station',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('slug', models.SlugField(max_length=40, unique=True)),
                ('uid', models.UUIDField(default=uuid.uuid4, unique=True)),
                ('name', models.CharField(max_length=60)),
                ('live', models.BooleanField(default=False)),
                ('edition', models.PositiveIntegerField(default=1)),
                ('head', models.PositiveBigIntegerField(default=0)),
                ('head_hash', models.CharField(blank=True, max_length=64)),
            ],
        ),
        migrations.CreateModel(
            name='User',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('password', models.CharField(max_length=128, verbose_name='password')),
                ('last_login', models.DateTimeField(blank=True, null=True, verbose_name='last login')),
                ('is_superuser', models.BooleanField(default=False, help_text='Designates that this user has all permissions without explicitly assigning them.', verbose_name='superuser status')),
                ('username', models.CharField(error_messages={'unique': 'A user with that username already exists.'}, help_text='Required. 150 characters or fewer. Letters, digits and @/./+/-/_ only.', max_length=150, unique=True, validators=[django.contrib.auth.validators.UnicodeUsernameValidator()], verbose_name='username')),
                ('first_name', models.CharField(blank=True, max_length=150, verbose_name='first name')),
                ('last_name', models.CharField(blank=True, max_length=150, verbose_name='last name')),
                ('email', models.EmailField(blank=True, max_length=254, verbose_name='email address')),
                ('is_staff', models.BooleanField(default=False, help_text='Designates whether the user can log into this admin site.', verbose_name='staff status')),
                ('is_active', models.BooleanField(default=True, help_text='Designates whether this user should be treated as active. Unselect this instead of deleting accounts.', verbose_name='active')),
                ('date_joined', models.DateTimeField(default=django.utils.timezone.now, verbose_name='date joined')),
                ('language', models.CharField(blank=True, max_length=5)),
                ('theme', models.CharField(blank=True, max_length=5)),
                ('reset_mailed_at', models.DateTimeField(blank=True, null=True)),
                ('groups', models.ManyToManyField(blank=True, help_text='The groups this user belongs to. A user will get all permissions granted to each of their groups.', related_name='user_set', related_query_name='user', to='auth.group', verbose_name='groups')),
                ('user_permissions', models.ManyToManyField(blank=True, help_text='Specific permissions for this user.', related_name='user_set', related_query_name='user', to='auth.permission', verbose_name='user permissions')),
            ],
            options={
                'verbose_name': 'user',
                'verbose_name_plural': 'users',
                'abstract': False,
            },
            managers=[
                ('objects', django.contrib.auth.models.UserManager()),
            ],
        ),
        migrations.CreateModel(
            name='Token',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('name', models.CharField(max_length=100)),
                ('role', models.CharField(choices=[('manager', 'Manager'), ('dispatcher', 'Dispatcher'), ('observer', 'Observer'), ('carrier', 'Carrier'), ('railway', 'Connected railway')], max_length=12)),
                ('party', models.CharField(blank=True, max_length=30)),
                ('digest', models.CharField(max_length=64, unique=True)),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('revoked_at', models.DateTimeField(null=True)),
                ('station', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='tokens', to='stations.station')),
            ],
        ),
        migrations.CreateModel(
            name='OtherRow',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('kind', models.CharField(max_length=40)),
                ('key', models.CharField(max_length=100)),
                ('data', models.JSONField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'kind', 'key'), name='one_record_a_key')],
            },
        ),
        migrations.CreateModel(
            name='Mention',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('subject', models.CharField(max_length=120)),
                ('number', models.PositiveBigIntegerField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, to='stations.station')),
            ],
            options={
                'indexes': [models.Index(fields=['station', 'subject', 'number'], name='mention_by_subject')],
            },
        ),
        migrations.CreateModel(
            name='Membership',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('role', models.CharField(choices=[('manager', 'Manager'), ('dispatcher', 'Dispatcher'), ('observer', 'Observer'), ('carrier', 'Carrier'), ('railway', 'Connected railway')], max_length=12)),
                ('party', models.CharField(blank=True, max_length=30)),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='memberships', to=settings.AUTH_USER_MODEL)),
                ('station', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='memberships', to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'user'), name='one_role_a_station')],
            },
        ),
        migrations.CreateModel(
            name='HoldRow',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('key', models.CharField(max_length=100)),
                ('run', models.CharField(max_length=20)),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='stations.station')),
            ],
            options={
                'abstract': False,
                'constraints': [models.UniqueConstraint(fields=('station', 'key'), name='holdrow_is_in_one_place')],
            },
        ),
        migrations.CreateModel(
            name='Entry',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveBigIntegerField()),
                ('kind', models.CharField(max_length=40)),
                ('refused', models.BooleanField()),
                ('edition', models.PositiveIntegerField()),
                ('actor', models.CharField(max_length=160)),
                ('actor_name', models.CharField(max_length=310)),
                ('actor_role', models.CharField(max_length=12)),
                ('reported_by', models.CharField(blank=True, max_length=200)),
                ('happened_at', models.DateTimeField()),
                ('recorded_at', models.DateTimeField()),
                ('request', models.JSONField()),
                ('data', models.JSONField()),
                ('findings', models.JSONField()),
                ('changes', models.JSONField()),
                ('correctable', models.BooleanField()),
                ('corrects', models.PositiveBigIntegerField(null=True)),
                ('key', models.CharField(max_length=32)),
                ('fingerprint', models.CharField(max_length=32)),
                ('previous_hash', models.CharField(blank=True, max_length=64)),
                ('hash', models.CharField(max_length=64)),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, related_name='entries', to='stations.station')),
            ],
            options={
                'indexes': [models.Index(fields=['station', 'recorded_at'], name='entry_by_time'), models.Index(fields=['station', 'kind', 'number'], name='entry_by_kind'), models.Index(condition=models.Q(('happened_at__lt', models.F('recorded_at'))), fields=['station', 'happened_at'], name='late_entry_by_time')],
                'constraints': [models.UniqueConstraint(fields=('station', 'number'), name='one_entry_a_number'), models.UniqueConstraint(fields=('station', 'key'), name='one_entry_a_key'), models.UniqueConstraint(condition=models.Q(('corrects__isnull', False)), fields=('station', 'corrects'), name='corrected_once')],
            },
        ),
        migrations.CreateModel(
            name='Edition',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveIntegerField()),
                ('source', models.TextField()),
                ('station', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='editions', to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'number'), name='one_edition_a_number')],
            },
        ),
        migrations.CreateModel(
            name='Checkpoint',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveBigIntegerField()),
                ('state', models.BinaryField()),
                ('station', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.PROTECT, to='stations.station')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('station', 'number'), name='one_checkpoint_an_entry')],
            },
        ),
        migrations.RunPython(install_triggers),
    ]
